/**
 * A page may hold a figure that an earlier release wrote, in older markup. `--check` compares text, but should not call
 * that figure stale if it shows the same tree. Regular expressions are enough to read the markup, since we wrote all of
 * it and its text has no `<`.
 */
import { splitRow } from '../rows/split.ts';
import { isPlaceholder } from '../tree.ts';

const FIGURE = /<figure class="ruut">(?:(?!<figure)[\s\S])*?<\/figure>/g;
/** Captures the content, so that `split` gives the markup around the rows and their content in turn. */
const ROW = /(?<=<(?:div|summary) class="ruut-row[^"]*">)(.*?)(?=<\/(?:div|summary)>)/s;
const SPRITE = /<svg class="ruut-sprite".*<\/svg>/;
/**
 * Recognises a figure that may be from the first release: an icon's name has a capital letter, or a comment's element
 * holds the `#`, or there are neither icons nor comments to tell by.
 */
const FIRST_RELEASE = /<use href="#ruut-\w+-\d+-[A-Z]|<span class="ruut-comment"> # |^(?!.*"ruut-(?:icon|entry)")/s;
/** Where comments line up, as a class of the outer list or of a row. */
const COLUMN = / class="ruut-column-\d+"(?=><li)| ruut-column-\d+(?="><span)/g;
/** The first release did not have this class. */
const PLACEHOLDER = / ruut-placeholder(?=">)/g;
const LINE_BREAK = /<br>| <span class="ruut-break"><\/span>/g;

/** What a row shows, apart from the look. */
interface RowContent {
  /** `true` for an icon of ours, or the author's emoji. */
  icon: boolean | string;
  name: string;
  comment: string;
  href: string;
  spoken: string;
}

/** `text`, with each figure swapped for the one at the same position in `stored`, if both show the same tree. */
export function keepStoredFigures(text: string, stored: string): string {
  const storedFigures = stored.matchAll(FIGURE);
  return text.replace(FIGURE, (figure) => {
    const old = storedFigures.next().value?.[0];
    return old && differInLookAlone(old, figure) ? old : figure;
  });
}

function differInLookAlone(old: string, drawn: string): boolean {
  const [before, after] = [old.replace(COLUMN, ''), drawn.replace(COLUMN, '')];
  return before === after || (FIRST_RELEASE.test(old) && showSameTree(before, after));
}

function showSameTree(old: string, drawn: string): boolean {
  const [before, after] = [partsOf(old), partsOf(drawn)];
  // What lies around the rows holds the caption, the nesting, the marks, the folders' links and what is open.
  return (
    before.length === after.length &&
    before.every((part, index) => {
      const other = after[index] as string;
      return index % 2 === 0 ? part === other : showSameRow(readRow(part), readRow(other));
    })
  );
}

function partsOf(figure: string): string[] {
  return figure.replace(SPRITE, '').replace(PLACEHOLDER, '').replace(LINE_BREAK, '&#10;').split(ROW);
}

function showSameRow(old: RowContent, drawn: RowContent): boolean {
  if (JSON.stringify(old) === JSON.stringify(drawn)) return true;
  // The first release showed all of `📜 src/  <- the code` as the name, and did not tell screen readers of a folder.
  // So the old name is split as it would be today, and the spoken words are not compared.
  const { icon, name, description } = splitRow(old.name);
  const comment = [description, old.comment].filter(Boolean).join('\n');
  const hasIcon = old.icon && !isPlaceholder({ label: name });
  const split = { icon: icon ?? hasIcon, name, comment, href: old.href, spoken: drawn.spoken };
  return name !== old.name && JSON.stringify(split) === JSON.stringify(drawn);
}

function readRow(markup: string): RowContent {
  const find = (pattern: RegExp): string => pattern.exec(markup)?.[1] ?? '';
  const comment = find(/<span class="ruut-comment">(.*)<\/span>$/s);
  return {
    icon: find(/<span class="ruut-emoji">(.*?) </) || markup.includes('<svg'),
    name: decoded(find(/<\w+ class="ruut-name">([^<]*)/)),
    // The first release had no Markdown in comments. The NUL keeps such a comment from matching any plain one.
    comment: comment.includes('<') ? `\0${comment}` : decoded(comment.replace(/^ # /, '')),
    href: find(/<a href="(.*?)">(?=<\w+ class="ruut-name")/),
    spoken: find(/<span class="ruut-spoken">([^<]*)/),
  };
}

/** Undoes references such as `&#x3C;` and `&#123;`. We write none beyond ASCII. */
function decoded(text: string): string {
  return text.replace(/&#(x?[\dA-F]+);/g, (_, code) => String.fromCharCode(Number(`0${code}`)));
}
