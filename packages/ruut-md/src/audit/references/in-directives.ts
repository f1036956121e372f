// The paths of our own markers, include lines and fences.

import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { RuutError } from '@ruut/core';
import { fromRootDir, readSampleWords, splitWords } from '@ruut/core/internal/blocks';
import { Disk, withSlashes } from '@ruut/core/internal/disk';
import type { Directive, Fence } from '../../directives/find.ts';
import type { Include } from '../../directives/includes/fill.ts';
import { parseCommand } from '../../directives/markers/command.ts';
import type { MarkerPair } from '../../directives/markers/pairs.ts';
import { Attributes } from '../../directives/scope/attributes.ts';
import { startsOf } from '../../expander/starts.ts';
import { unescaped } from '../../markdown/code-spans.ts';
import type { Range } from '../../text/ranges.ts';
import { oncePer } from '../maps.ts';
import type { OpenPage } from '../open-page.ts';
import { folderOf, targetOf } from '../project/paths.ts';
import { type Reference, readingFrom } from './reference.ts';

/** A path as it is typed in a directive. */
interface TypedPath extends Pick<Reference, 'words' | 'fragment'> {
  offset: number;
  text: string;
  /** `text` without its escapes. */
  path: string;
  /** Markers and include lines start from `baseDir`, and fences from the page. */
  from: 'base' | 'folder';
  /** What the path has before `text`, such as `<rootDir>` or the value of an attribute. */
  prefix?: string;
  /** Quotes or escapes a path that has a space. Absent where that is not needed. */
  quote?(path: string): string;
}

const BLOCK_KEYS = ['file', 'dir', 'verify'];
const quoted = (path: string): string => `"${path}"`;

export const directiveReferences = oncePer((open: OpenPage): Reference[] => {
  const { options } = open;
  const { file, files, path: page } = open.page;
  const attributes = new Attributes(options.attributes ?? {});
  const found = open.directives.flatMap((directive) =>
    typedIn(directive, open, attributes).map((typed) => ({ ...typed, directive })),
  );
  if (found.length === 0) return [];
  const [start, fallback] = startsOf(file, options, new Disk());
  const inProject = (absolute: string): string | undefined =>
    targetOf('', withSlashes(relative(files.root.path, absolute)));
  const samples = typeof options.samples === 'object' ? options.samples : {};

  return found.flatMap(({ offset, text, path, from, prefix = '', quote, ...more }): Reference | [] => {
    const resolved = (tried: string, { project, ...folders } = start): string =>
      fromRootDir(tried, samples) ?? project.resolve(tried, folders[from]);
    const isRooted = (prefix + path).startsWith('/');
    const own = inProject(prefix ? resolved(prefix) : isRooted ? files.root.path : start[from]);
    if (own === undefined || !open.isChecked(offset)) return [];
    const isFixed = prefix !== '' || isRooted;
    const config = from === 'base' && !isFixed && options.configFolder ? inProject(options.configFolder) : undefined;
    const followsPage = !isFixed && own === folderOf(page);
    return {
      ...more,
      kind: 'directive',
      range: [offset, offset + text.length],
      path,
      readings: (then) => [
        ...(config === undefined ? [] : readingFrom(path, config)),
        ...readingFrom(path, followsPage ? folderOf(then) : own, own),
      ],
      works: () => [start, fallback ?? start].some((tried) => isOnDisk(() => resolved(prefix + path, tried))),
      write(changed) {
        const hasBackslashes = path !== text && text.includes('\\') && !text.includes('/');
        const spelt = hasBackslashes ? changed.replaceAll('/', '\\') : changed;
        return quote && /[\s|]/.test(spelt) ? quote(spelt) : spelt;
      },
    };
  });
});

/** Whether the expander would find the file. It may look in other folders than the readings, as for a translation. */
function isOnDisk(resolve: () => string): boolean {
  try {
    return existsSync(resolve());
  } catch (error) {
    if (error instanceof RuutError) return false;
    throw error;
  }
}

function typedIn(directive: Directive, open: OpenPage, attributes: Attributes): TypedPath[] {
  if (directive.type === 'attribute') attributes.define(directive.name, directive.value);
  if (directive.type === 'pair') return inMarker(directive, open);
  if (directive.type === 'include') return inIncludeLine(directive, attributes);
  if (directive.type !== 'fence') return [];
  return [...inFence(directive, open), ...directive.includes.flatMap((line) => inIncludeLine(line, attributes))];
}

function inMarker({ open: marker }: MarkerPair, { source }: OpenPage): TypedPath[] {
  const [origin] = parseCommand(source, marker);
  if (!origin || origin.args.length > 0 || (!origin.quoted && /^(?:toc|exec)$/.test(origin.name))) return [];
  const { name: text, offset: start } = origin;
  const offset = source.text.slice(0, origin.rawOffset).indexOf(text, start);
  const words: Range = [marker.commandStart, marker.commandStart + marker.command.length];
  const typed: TypedPath = { offset, text, path: text.replaceAll('\\', '/'), from: 'base', words };
  return offset < 0 ? [] : [origin.quoted ? typed : { ...typed, quote: quoted }];
}

/** In `include::{examples}/a.ts[]`, only what follows the attribute can be mended here. */
function inIncludeLine({ start, include: { typed, target, escaped } }: Include, attributes: Attributes): TypedPath[] {
  const [, head = '', text = ''] = /^(.*\}\/)?([^{}]*)$/.exec(target) ?? [];
  const prefix = attributes.use(head);
  if (escaped || text === '' || /[{}]|:\/\//.test(prefix + text)) return [];
  const offset = start + typed.indexOf(target) + head.length;
  return [{ offset, text, path: text.replaceAll('\\', '/'), from: 'base', prefix }];
}

function inFence({ leaf, meta, isSample }: Fence, { source }: OpenPage): TypedPath[] {
  const { info } = leaf.token;
  const infoStart = source.text.indexOf(info, leaf.start);
  const words: Range = [infoStart, infoStart + info.length];
  if (isSample) {
    const { sample, offsets } = readSampleWords(info, unescaped);
    if (!sample.file || offsets.file === undefined) return [];
    const [, key = '', mark = '', prefix = ''] =
      /^(file=)(["']?)(<root(?:Dir)?>\/?)?/.exec(info.slice(offsets.file)) ?? [];
    const at = offsets.file + key.length + mark.length + prefix.length;
    const path = sample.file.path.slice(prefix.length);
    const text = [path, path.replaceAll(' ', '\\ ')].find((spelt) => info.startsWith(spelt, at));
    const quote = (spaced: string): string => (mark ? spaced : spaced.replaceAll(' ', '\\ '));
    if (!text) return [];
    const end = infoStart + at + text.length;
    const lines = /^#(L[\dL,-]+)/.exec(info.slice(at + text.length))?.[1];
    const fragment: Range | undefined = lines === undefined ? undefined : [end + 1, end + 1 + lines.length];
    return [{ offset: infoStart + at, text, path, from: 'folder', prefix, quote, words, fragment }];
  }
  return [...splitWords(meta === undefined ? '' : info)].flatMap(({ key, value, raw, offset }): TypedPath | [] => {
    if (!value || !BLOCK_KEYS.includes(key)) return [];
    const at = raw.indexOf(value, key.length);
    const typed: TypedPath = {
      offset: infoStart + offset + at,
      text: value,
      path: unescaped(value).replaceAll('\\', '/'),
      from: 'folder',
      words,
    };
    return at > key.length + 1 ? typed : { ...typed, quote: quoted };
  });
}
