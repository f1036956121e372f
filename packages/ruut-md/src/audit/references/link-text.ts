// If the text of a link is its path or its file name, as in `[a.md](docs/a.md)`, the text is mended with the URL.
import type { Source } from '@ruut/core/internal/text';
import { liveText } from '../../markdown/code-spans.ts';
import type { Link } from '../../markdown/links.ts';
import { scan } from '../../markdown/scan.ts';
import type { Edit } from '../../text/edits.ts';
import { escapeRegExp } from '../../text/escape-regexp.ts';
import type { Range } from '../../text/ranges.ts';

/** What may stand before a path in a link's text, the path, and what may follow it: `**./src/a.ts:12**`. */
const DRESSED_PATH = /^((?:[*`\s]|<\w+>)*(?:\.?\/)?)(.*?)\/?(?:[:#]L?\d[\dL-]*)?(?:[*`\s]|<\/\w+>)*$/s;
const LONGEST_TEXT = 1000;

/** @param renamed has the new text for each old one. */
export function linkTextEdits(source: Source, link: Link, renamed: Map<string, string>): Edit[] {
  return textsOf(source, link).flatMap(([from, to]) => {
    const [, before = '', typed = ''] =
      (to - from <= LONGEST_TEXT && DRESSED_PATH.exec(source.text.slice(from, to))) || [];
    const isCode = before.includes('`');
    const now = renamed.get(isCode ? typed : typed.replace(/\\(?=\W|_)/g, ''));
    if (!now || /[\p{Cc}`]/u.test(now) || (link.kind === 'href' && /[<&{]/.test(now))) return [];
    const start = from + before.length;
    const text = isCode || link.kind === 'href' ? now : now.replace(/[[\]*<{|]|(?<![^\W_])_|_(?![^\W_])/g, '\\$&');
    return { start, end: start + typed.length, text };
  });
}

function textsOf(source: Source, { kind, text, url, leaf }: Link): Range[] {
  if (text) return [text];
  if (kind === 'href') {
    const inside = /^[^<>]*>(.*?)<\/a>/dis.exec(source.text.slice(url[1], Math.min(leaf.end, url[1] + LONGEST_TEXT)));
    const [start, end] = inside?.indices?.[1] ?? [];
    return start === undefined || end === undefined ? [] : [[url[1] + start, url[1] + end]];
  }
  const label =
    kind === 'definition' &&
    /\[([^[\]]+)\]:\s*<?$/.exec(source.text.slice(Math.max(leaf.start, url[0] - LONGEST_TEXT), url[0]))?.[1];
  return label ? usesOf(source, label) : [];
}

/** The text of each `[text][label]`. A bare `[label]` is not changed, since its text ties it to the definition. */
function usesOf(source: Source, label: string): Range[] {
  const use = new RegExp(`(?<=\\[)[^[\\]]+(?=\\]\\[${escapeRegExp(label)}\\])`, 'gi');
  return scan(source, new RegExp(use))
    .filter(({ kind }) => kind !== 'fence')
    .flatMap((leaf) =>
      Array.from(
        liveText(source.text, leaf).matchAll(use),
        ({ index, 0: text }): Range => [leaf.start + index, leaf.start + index + text.length],
      ),
    );
}
