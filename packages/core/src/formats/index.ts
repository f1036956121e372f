import { RuutError } from '../error.ts';
import { checkLimit } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import type { Source } from '../source.ts';
import type { Entry } from '../tree.ts';
import { detect, readGuessedJson, warnOfDetailsFirst } from './detect.ts';
import { readDrawing } from './drawing.ts';
import { readJson } from './json.ts';
import { readJsonprop } from './jsonprop.ts';
import { readOutline } from './outline.ts';
import { readParens } from './parens.ts';
import { readPaths } from './paths.ts';
import { TreeReader } from './tree-reader.ts';
import { unfenced } from './unfence.ts';

export type Format = Exclude<TreeOptions['format'], 'auto' | undefined>;

const FORMATS: Record<Format, (reader: TreeReader) => void> = {
  parens: readParens,
  lisp: readParens,
  json: readJson,
  jsonprop: readJsonprop,
  outline: readOutline,
  tree: readDrawing,
  paths: readPaths,
};

export interface ReadTrees {
  roots: Entry[];
  /** The format that was asked for, or that `auto` chose. */
  format: Format;
  warnings: RuutError[];
}

/**
 * Reads a source into its roots.
 *
 * @param own are the options that the author set on this very tree, as opposed to defaults.
 * @param offsets is filled with where each node stands in the source.
 */
export function readTrees(
  whole: Source,
  options: TreeOptions,
  own: TreeOptions,
  offsets?: Map<Entry, number>,
): ReadTrees {
  checkLimit('source', whole.text.length);
  const source = unfenced(whole);
  const reader = new TreeReader(source, options, offsets);
  if (source.text.trim() === '')
    throw new RuutError('empty', 'there is no tree here; write one, such as "src (index.ts)"');

  const { format: asked = 'auto' } = options;
  const format = asked === 'auto' ? detect(source.text) : asked;
  if (asked === 'auto' && format === 'json') readGuessedJson(reader, own);
  else FORMATS[format](reader);
  if (format === 'outline' || format === 'paths') warnOfDetailsFirst(reader);
  return { roots: reader.roots, format, warnings: reader.warnings };
}
