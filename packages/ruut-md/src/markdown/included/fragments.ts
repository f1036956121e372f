// A link such as `[two](#two)` is dead once a selection has left its heading behind.
import type { Source } from '@ruut/core/internal/text';
import { Fragment } from '../../text/draft.ts';
import { applyEdits } from '../../text/edits.ts';
import { contentsOf } from '../contents.ts';
import { percentDecoded } from '../link-syntax.ts';

/** All that a link's `#fragment` can name in a document, in lower case. */
export function anchorsOf(source: Source): Set<string> {
  const { headings, ids } = contentsOf(source);
  const names = [...headings.flatMap(({ anchor, id }) => (id ? [anchor, id] : anchor)), ...ids];
  return new Set(names.map((name) => name.toLowerCase()));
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
  const source = new Fragment(part, whole.file);
  const links = contentsOf(source).allLinks.filter(({ kind, url }) => kind !== 'src' && part[url[0]] === '#');
  if (links.length === 0) return part;

  const [inPart, inFile] = [anchorsOf(source), anchorsOf(whole)];
  const dead = links.filter(({ url: [start, end] }) => {
    const anchor = percentDecoded(part.slice(start + 1, end)).toLowerCase();
    return !inPart.has(anchor) && inFile.has(anchor) && onPage()?.has(anchor) === false;
  });
  const edits = dead.map(({ url: [start] }) => ({ start, end: start, text: url }));
  return applyEdits(part, edits);
}
