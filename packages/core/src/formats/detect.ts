import { someLine } from '../lines.ts';
import { OPTIONS, type TreeOptions } from '../options/declaration.ts';
import { detailsOf } from '../rows/details.ts';
import { looksDrawn } from './drawing-rows.ts';
import { readJson } from './json.ts';
import { JsonDocument } from './json-document.ts';
import { skipTrivia, stringEnd } from './json-tokens.ts';
import { readJsonprop } from './jsonprop.ts';
import { splitComment } from './notes.ts';
import type { TreeReader } from './tree-reader.ts';

/** The first format that fits. Do not reorder the tests, or existing blocks would be read in another format. */
export function detect(text: string): 'json' | 'tree' | 'parens' | 'paths' | 'outline' {
  if (opensLikeJson(text)) return 'json';
  if (looksDrawn(text)) return 'tree';
  if (looksLikeParens(text.trim())) return 'parens';
  return looksLikePaths(text) ? 'paths' : 'outline';
}

/**
 * Reads JSON in whichever of its two formats fits.
 *
 * @param own are the options that the author set on this very tree, as opposed to defaults.
 */
export function readGuessedJson(reader: TreeReader, own: TreeOptions): void {
  const json = new JsonDocument(reader.source);
  const wantsProps = own.template !== undefined || own.children !== undefined;
  if (wantsProps || hasProps(json, reader.options.children)) readJsonprop(reader, json, own.children === undefined);
  else readJson(reader, json);
}

/** `tree --metafirst` prints `[4.0K]  ├── a`. Such a row is no drawing to us, so its connector would be in its name. */
export function warnOfDetailsFirst(reader: TreeReader): void {
  const { text } = reader.source;
  if (!text.includes(']  ')) return;
  someLine(text, (line, offset) => {
    const details = detailsOf(line);
    if (!details || !looksDrawn(line.slice(details.length))) return false;
    const message = 'the details before this connector hide how the rows nest; run tree without --metafirst';
    return reader.warnings.push(reader.error(offset, message, 'ambiguous'));
  });
}

/** JSON opens with `{key:`, `{}`, or an array of objects or strings. `[slug]` and `{id}.ts` are names of files. */
function opensLikeJson(text: string): boolean {
  const start = skipTrivia(text, 0);
  const first = skipTrivia(text, start + 1);
  const next = text.charAt(first);
  const quoted = next === '"' || next === "'";
  if (text[start] === '[') return quoted || next === '{';
  if (text[start] !== '{') return false;
  const name = /[^\s:,{}[\]/]+/y;
  name.lastIndex = first;
  const keyEnd = quoted ? stringEnd(text, first) : name.test(text) ? name.lastIndex : first;
  return next === '}' || (keyEnd > first && text[skipTrivia(text, keyEnd)] === ':');
}

function hasProps(json: JsonDocument, children: string = OPTIONS.children.default): boolean {
  return json.kind(0) === 'array' || (json.get(0, children) !== undefined && json.values(0).length > 1);
}

function looksLikeParens(text: string): boolean {
  const lineEnd = text.search(/[\r\n]/);
  if (lineEnd < 0) return true;
  // A comment is prose: its commas and parentheses say nothing about the format.
  const [first] = splitComment(text.slice(0, lineEnd).trimEnd());
  let open = 0;
  for (const character of first.replace(/"[^"]*"|`[^`]*`/g, '')) {
    if (character === '(') open++;
    else if (character === ')' && open > 0) open--;
  }
  return open > 0 || first.endsWith(',');
}

function looksLikePaths(text: string): boolean {
  const isNested = (line: string): boolean => /^(?:\s+|[-*+]\s+)\S/.test(line);
  const isPath = (line: string): boolean => /.[/\\]./.test(splitComment(line.trimEnd())[0].replace(/\*\*$/, ''));
  return /[/\\]/.test(text) && !someLine(text, isNested) && someLine(text, isPath);
}
