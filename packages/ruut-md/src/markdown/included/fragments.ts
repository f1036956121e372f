// A link such as `[two](#two)` is dead once a selection has left its heading behind.
import type { Source } from '@ruut/core/internal/text';
import { Draft } from '../../text/draft.ts';
import { applyEdits } from '../../text/edits.ts';
import { headingsOf } from '../anchors.ts';
import { percentDecoded } from '../link-syntax.ts';
import { linksOf } from '../links.ts';

/** An anchor that is not made from a heading's text: `id="a"`, `name="a"` or `{#a}`. A match in code does no harm. */
const NAMED_PLACE = /\s(?:id|name)\s*=\s*["']?([^\s"'>]+)|\{(?::|\/\*)? *#([^\s{}*\\]+)/g;

/** All that a link's `#fragment` can name in a document, in lower case. */
export function anchorsOf(text: string, file: string | undefined): Set<string> {
  const named = Array.from(text.matchAll(NAMED_PLACE), ([, attribute, braced]) => (attribute ?? braced) as string);
  return new Set([...headingsOf(text, file).map(({ anchor }) => anchor), ...named].map((name) => name.toLowerCase()));
}

/**
 * Turns `#two` into `parts/a.md#two`, if the file has that anchor and the page will not.
 *
 * @param part is included text, and `whole` the file that it is from, which the page reaches by `url`.
 * @param onPage gives the anchors of the finished page, once they are known.
 */
export function withFragmentsFollowed(
  part: string,
  whole: Source,
  url: string,
  onPage: () => Set<string> | undefined,
): string {
  // The blank first line keeps a `---` at the top from being read as front matter.
  const source = new Draft(`\n${part}`, whole.file);
  const links = linksOf(source).filter(({ kind, url }) => kind !== 'src' && source.text[url[0]] === '#');
  if (links.length === 0) return part;

  const [inPart, inFile] = [anchorsOf(source.text, whole.file), anchorsOf(whole.text, whole.file)];
  const dead = links.filter(({ url: [start, end] }) => {
    const anchor = percentDecoded(source.text.slice(start + 1, end)).toLowerCase();
    return !inPart.has(anchor) && inFile.has(anchor) && onPage()?.has(anchor) === false;
  });
  const edits = dead.map(({ url: [start] }) => ({ start, end: start, text: url }));
  return applyEdits(source.text, edits).slice(1);
}
