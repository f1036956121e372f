import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { quote, RuutError } from '../error.ts';
import { withLineFeeds } from '../lines.ts';
import { type Dependencies, Project } from '../node/project.ts';
import { formatProblem } from '../node/report.ts';
import { checkOptions } from '../options/check.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { Source } from '../source.ts';
import { type Drawn, drawBlock, type Page } from './draw.ts';
import { fencePlaces } from './fence.ts';

/** The options of both plugins: defaults for every block, and these. */
export type PluginOptions = TreeOptions & {
  /** With `warn`, a bad block is reported and left as it is. @default 'fail' */
  onError?: 'fail' | 'warn' | undefined;
  /** Nothing outside this folder is read. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
};

/** A fence of ours in a host's syntax tree. */
export interface Fence {
  meta: string;
  body: string;
  options?: TreeOptions;
  /** The line on which it opens, from 1, in the text that the host parsed. */
  line: number;
}

export interface DrawnPage {
  /** For each fence, what replaces it, unless it has errors. */
  drawings: (Drawn | undefined)[];
  /** Holds the first error's place, and the report of all. Absent with `onError: 'warn'`. */
  failure: RuutError | undefined;
  warnings: RuutError[];
  dependencies: Dependencies | undefined;
}

export type PageDrawer = (fences: Fence[], text: string, file: string | undefined) => DrawnPage;

/**
 * Checks a plugin's options, and returns what draws the fences of one document.
 *
 * @param decode undoes Markdown's escapes and character references.
 */
export function pageDrawer(options: PluginOptions | null | undefined, decode: (value: string) => string): PageDrawer {
  const { onError = 'fail', root, ...rest } = options ?? {};
  if (onError !== 'fail' && onError !== 'warn')
    throw new RuutError('option', `onError cannot be ${quote(String(onError))}; use one of fail, warn`);
  const defaults = checkOptions(rest);

  return (fences, text, path) => {
    const file = path ? resolve(path) : undefined;
    const folder = file ? dirname(file) : process.cwd();
    let project: Project | undefined;
    const page: Page = {
      folder,
      defaults,
      highlightsLines: true,
      figures: 0,
      project: () => (project ??= new Project(folder, { root })),
    };
    const locate = locator(text, file);

    const outcomes = fences.map((fence) =>
      drawBlock({ ...fence, decode, ...fencePlaces(fence.meta, () => locate(fence)) }, page),
    );
    const errors = outcomes.flatMap((outcome) => outcome.errors);
    const [first] = onError === 'fail' ? errors : [];
    return {
      drawings: outcomes.map((outcome) => outcome.drawn),
      failure: first && new RuutError(first.code, errors.map((error) => formatProblem(error)).join('\n'), first),
      warnings: outcomes.flatMap((outcome) =>
        onError === 'warn' ? [...outcome.warnings, ...outcome.errors] : outcome.warnings,
      ),
      dependencies: project?.dependencies,
    };
  };
}

/** Prints each warning once: Docusaurus compiles a page twice, and VitePress again for its search index. */
export function warningPrinter(): (warning: RuutError) => void {
  const printed = new Set<string>();
  return (warning) => {
    const text = formatProblem(warning, 'warning: ');
    if (!printed.has(text)) console.warn(text);
    printed.add(text);
  };
}

/** VitePress and Astro cut off the front matter before parsing, so their lines are not the file's. */
function locator(text: string, file: string | undefined): (fence: Fence) => [Source, number] {
  let sources: [parsed: Source, saved: Source | undefined] | undefined;
  return ({ body, line }) => {
    sources ??= [new Source(withLineFeeds(text), file), file ? savedSource(file) : undefined];
    const [parsed, saved] = sources;
    if (!saved) return [parsed, line];
    const start = parsed.offsetOf(line);
    const end = parsed.offsetOf(line + body.split('\n').length);
    // All up to the block is surest. If the host also expanded includes, only the block is the same.
    for (const from of [0, start]) {
      const found = saved.text.indexOf(parsed.text.slice(from, end));
      if (found >= 0) return [saved, saved.lineOf(found + start - from)];
    }
    return [parsed, line];
  };
}

function savedSource(file: string): Source | undefined {
  try {
    return new Source(withLineFeeds(readFileSync(file, 'utf8').replace(/^\ufeff/, '')), file);
  } catch {
    return undefined; // A page need not be on disk.
  }
}
