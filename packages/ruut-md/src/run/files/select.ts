import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { RuutError } from '@ruut/core';
import { namesBelow } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import type { Project } from '@ruut/core/node';
import { isMarkdown } from '../../text/file-types.ts';
import { byFolder, covering, matchFiles, parseGlobs } from './globs.ts';
import { ignoredBelow } from './ignored.ts';
import { Links } from './links.ts';

/** Where a list of patterns comes from: the command line, or a config. */
export interface PatternOrigin {
  /** Makes a typed path absolute. In a config, a leading `/` is the project root. */
  resolve(typed: string): string;
  project: Project;
  /** The config, for errors. */
  file: string | undefined;
  /** Collects each folder that was searched, for `--watch`. */
  searched: Set<string>;
  warnings: RuutError[];
}

export interface Selected {
  file: string;
  /** Whether the user named the file itself, and not a glob or a folder that has it. */
  named: boolean;
}

type Test = (path: string) => boolean;

/** A `(` that is not escaped, and does not start a group such as `@(a|b)` or `*(a)`. */
const BARE_PARENTHESIS = /(?<![*?@+!\\])\(/g;
const PAGES = '**/*.{md,mdx,markdown,mdown,mkd,adoc,asciidoc}';

/** The files that a list of names, folders and globs stands for, without those that a `!pattern` leaves out. */
export function selectFiles(patterns: string[], origin: PatternOrigin): Selected[] {
  const isLeftOut = exclusionsIn(patterns, origin);
  return patterns.flatMap((typed): Selected[] => {
    if (typed.startsWith('!')) return [];
    const path = origin.resolve(typed);
    // A name such as `a.md` is taken for a file without asking the disk, as the shell may give us thousands. A folder
    // of that name has to be typed as `a.md/`.
    const isFolder = !isMarkdown(typed) && existsSync(path) && statSync(path).isDirectory();
    const isGlob = /[*?[{]/.test(typed) && !existsSync(path);
    if (!isFolder && !isGlob) return isLeftOut(path) ? [] : [{ file: path, named: true }];

    const files = isFolder ? pagesIn(path, isLeftOut, origin) : matchesOf(typed, isLeftOut, origin);
    if (files.length > 0) return files.map((file) => ({ file, named: false }));
    const message = isFolder
      ? `there is no Markdown or AsciiDoc page in ${quote(typed)}`
      : `no file matches ${quote(typed)}`;
    throw new RuutError('missing', message, { file: origin.file });
  });
}

/** The pages in and below a folder that git does not ignore. */
function pagesIn(folder: string, isLeftOut: Test, origin: PatternOrigin): string[] {
  const isIgnored = ignoredBelow(folder);
  return search(folder, [PAGES], (path, isFolder) => isLeftOut(path) || isIgnored(path, isFolder), origin);
}

function matchesOf(typed: string, isLeftOut: Test, origin: PatternOrigin): string[] {
  function matching(pattern: string): string[] {
    const found = [...byFolder(parseGlobs(pattern, origin.resolve))].flatMap(([folder, patterns]) => {
      if (origin.file) origin.project.confine(folder); // Braces can hide a `..` from the config's own check.
      return search(folder, patterns, isLeftOut, origin);
    });
    return [...new Set(found)].sort();
  }
  const files = matching(typed);
  if (files.length > 0 || !typed.includes('(')) return files;
  // Where no folder is called `(docs)`, the parentheses are a group, as they are to other tools.
  return matching(typed.replace(BARE_PARENTHESIS, '@('));
}

/** A test of whether one of the list's `!pattern`s leaves a path out. */
function exclusionsIn(patterns: string[], origin: PatternOrigin): Test {
  const tests = patterns
    .filter((typed) => typed.startsWith('!'))
    .flatMap((typed) => parseGlobs(typed.slice(1), origin.resolve).map(covering));
  return (path) => tests.some((covers) => covers(path));
}

/** The matches below a folder, through links too, but outside `node_modules` unless a pattern names it. */
function search(
  folder: string,
  patterns: string[],
  isLeftOut: (path: string, isFolder: boolean) => boolean,
  origin: PatternOrigin,
): string[] {
  const links = new Links(origin.project);
  const refused = new Map<string, RuutError>();
  const isInstalled = (name: string): boolean =>
    name === 'node_modules' &&
    !patterns.some((pattern) => pattern.includes(name)) &&
    !namesBelow(origin.project.root, folder)?.includes(name);

  const files = matchFiles(
    folder,
    patterns,
    (path, entry) => {
      if (isInstalled(entry.name) || isLeftOut(path, entry.isDirectory())) return undefined;
      if (entry.isDirectory()) return 'folder';
      if (!entry.isSymbolicLink()) return entry.isFile() ? 'file' : undefined;
      const target = links.follow(path);
      if (target instanceof RuutError) refused.set(path, target);
      else if (target.names.some(isInstalled) || isLeftOut(join(origin.project.root, ...target.names), false))
        return undefined;
      return links.kindOf(path);
    },
    origin.searched,
  );
  return files.filter((file) => {
    const refusal = refused.get(file);
    if (refusal)
      origin.warnings.push(new RuutError(refusal.code, `this link is skipped: ${refusal.message}`, { file }));
    return !refusal;
  });
}
