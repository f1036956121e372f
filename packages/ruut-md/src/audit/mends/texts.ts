// A text that spells a path is mended with it: that of a link, as in `[a.md](docs/a.md)`, a label, or a title.

import type { Source } from '@ruut/core/internal/text';
import { contentsOf } from '../../markdown/contents.ts';
import { keyOf, type Reference } from '../../markdown/definitions.ts';
import { rangeOfLastGroup } from '../../markdown/link-syntax.ts';
import type { Link } from '../../markdown/links.ts';
import type { Edit } from '../../text/edits.ts';
import type { Range } from '../../text/ranges.ts';
import { oncePer } from '../maps.ts';

/** What may stand before a path in a link's text, the path, and what may follow it: `**./src/a.ts:12**`. */
const DRESSED_PATH = /^((?:[*`\s]|<\w+>)*(?:\.?\/)?)(.*?)(\/?)(?:[:#]L?\d[\dL-]*)?(?:[*`\s]|<\/\w+>)*$/s;
const LONGEST_TEXT = 1000;
const TITLE = /(?<=\s)(?:title|root-?label)=(["']?)(?:\.?\/)?(.*?)\/?\1(?=\s|$)/dgi;

/** The new text for each old one. */
export type Renamed = ReadonlyMap<string, string>;

/** The uses of the definition that has its label at this place. */
export function usesOf(label: Range, source: Source): Reference[] {
  return contentsOf(source).references.get(keyOf(source.text.slice(...label))) ?? [];
}

/** Where the texts of a link stand. A definition has one for each `[text][label]`. */
export function textsOf({ text, label }: Link, source: Source): Range[] {
  if (!label) return text ? [text] : [];
  return usesOf(label, source)
    .filter((use) => use.text !== use.label)
    .map((use) => use.text);
}

export function linkTextEdits(link: Link, renamed: Renamed, source: Source): Edit[] {
  const texts = textsOf(link, source).flatMap(
    (range) => pathTextEdit(range, link.kind === 'href', renamed, source) ?? [],
  );
  return link.label ? [...texts, ...labelEdits(link.label, renamed, source)] : texts;
}

/** A label ties a definition to its uses, so it changes in all of them, unless another link has the new one. */
function labelEdits(label: Range, renamed: Renamed, source: Source): Edit[] {
  const edit = pathTextEdit(label, false, renamed, source);
  if (!edit) return [];
  const { text: page } = source;
  const text = page.slice(label[0], edit.start) + edit.text + page.slice(edit.end, label[1]);
  const { references } = contentsOf(source);
  const definitions = definitionCounts(source);
  const key = keyOf(page.slice(...label));
  if (/[[\]]/.test(text) || references.has(keyOf(text)) || definitions.has(keyOf(text)) || definitions.get(key) !== 1)
    return [];
  const uses = usesOf(label, source).map((use) => use.label);
  return [label, ...uses].map(([start, end]) => ({ start, end, text }));
}

const definitionCounts = oncePer((source: Source): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const { key } of contentsOf(source).allDefinitions) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
});

function pathTextEdit([from, to]: Range, isHtml: boolean, renamed: Renamed, source: Source): Edit | undefined {
  const [, before = '', typed = '', slash] =
    (to - from <= LONGEST_TEXT && DRESSED_PATH.exec(source.text.slice(from, to))) || [];
  const isCode = before.includes('`');
  // In "run the [tests](tests)", the text is a word of its sentence.
  if (!/[`/]|<code>/.test(before + typed + slash) && !/\.\w+$/.test(typed)) return undefined;
  const now = renamed.get(isCode ? typed : typed.replace(/\\(?=\W|_)/g, ''));
  if (!now || /[\p{Cc}`]/u.test(now) || (isHtml && /[<&{]/.test(now))) return undefined;
  const start = from + before.length;
  const text = isCode || isHtml ? now : now.replace(/[[\]*<{|]|(?<![^\W_])_|_(?![^\W_])/g, '\\$&');
  return { start, end: start + typed.length, text };
}

/** The edits for `title=` and `root-label=` among the words of a fence or a marker. */
export function titleEdits([from, to]: Range, renamed: Renamed, source: Source): Edit[] {
  return [...source.text.slice(from, to).matchAll(TITLE)].flatMap((match) => {
    const [, mark, old = ''] = match;
    const [start, end] = rangeOfLastGroup(match);
    const text = renamed.get(old);
    const fits = text !== undefined && !(mark ? /["'`\\|]/ : /[\s"'`\\|]/).test(text);
    return fits ? { start: from + start, end: from + end, text } : [];
  });
}
