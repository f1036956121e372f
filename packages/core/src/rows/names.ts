/** Lists what the name in a row could be, for `verify` and the audit to look for on disk. */
import { BRACES, expandBraces } from '../braces.ts';
import { detailsOf } from './details.ts';
import { iconEnd, nameEnd, wrappedName } from './split.ts';

const LONGEST_NAME = 1024;
const MOST_ALTERNATIVES = 64;

/** What may follow a whole name. `a.ts: the entry` can name `a.ts`, but `a.ts.bak` cannot. */
const AFTER_NAME = new RegExp(
  [
    String.raw`$|\s|:|;\s|<-|-{1,80}>|//|\.{3}|-\s|--(?!\w)`,
    // A parenthesis, but not that of `photo(1).jpg`.
    String.raw`\((?![^()]{0,80}\)\.?[\w/-])`,
    // Any sign outside ASCII, and a `#` or `-` before a script that is written without spaces.
    String.raw`(?![\p{L}\p{M}\p{N}])\P{ASCII}|[#-]\p{Lo}`,
  ].join('|'),
  'uy',
);
/** After `a.ts`, also `#note`, the marks of `ls -F`, and the scripts that are written without spaces. */
const AFTER_EXTENSION = /(?<=\.[a-z][a-z\d]{0,11})(?:#|[*@](?!\S)|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}])/iuy;
/** A bullet, a stray piece of line, an emoji by its name (`:file_folder:`), or a number in brackets. */
const DECORATION = /^(?:[-+*>•·▶▸►]{1,3}\s+|[─━—]+\s*|:\w+:\s*|\[ *[\d.]+[KMGT]?\] {2})/;
const QUOTED = /^(["'])([^"']+)\1(?=\/?(?:\s|$))/;
/** Signs that probably start a description, such as ` - `. They are used only if no real entry has the whole name. */
const LIKELY_SIGN = /\s(?:--|[-—–*|=]\s|[(（#])|:\s|[：（]|(?<=\w)\s(?=\p{Lo})/u;
const EXTENSION = /\.[a-z][a-z\d]{0,11}$/i;

/** Placeholders, such as `<name>`, `{name}.ts`, `...`, `more…` and `(other files)`. `[...slug]` is a real name. */
const PLACEHOLDER =
  /<[^<>]*>|\{[^{}]*\}|(?<!\[)\.{3}|[…⋮⋯]|^[.·。]{2,}(?:\s|$)|^\. \.|^[([][^()[\]]*(?:\s|\.{3}[)\]])|^etc\.$/;
/** One item of a list such as `a.sh, a.bat`. A comma inside braces does not end an item. */
const LIST_ITEM = /((?:[^\s,{}]|\{[^{}]*\})+), ?(?=\S)/y;

export function endsName(text: string, index: number): boolean {
  // Most places are before a small letter, where no name ends.
  const code = text.charCodeAt(index);
  if (code >= 0x61 && code <= 0x7a) return false;
  AFTER_NAME.lastIndex = index;
  AFTER_EXTENSION.lastIndex = index;
  return AFTER_NAME.test(text) || AFTER_EXTENSION.test(text);
}

/** The prefixes of a text that could be a whole name, longest first. None holds a slash. */
export function possibleNames(text: string): string[] {
  const slash = text.indexOf('/');
  const last = slash < 0 ? text.length : slash;
  const names = last > 0 && last <= LONGEST_NAME ? [text.slice(0, last)] : [];
  for (let end = Math.min(last - 1, LONGEST_NAME); end > 0; end--) {
    if (text[end - 1] !== ' ' && endsName(text, end)) names.push(text.slice(0, end));
  }
  return names;
}

/** The best guess at the path that a text starts with, for a row that matches nothing on disk. */
export function likelyPath(text: string): string {
  const name = text.slice(0, nameEnd(text));
  const [beforeComment = ''] = name.split(' # ', 1);
  const sign = hasExtension(beforeComment) ? -1 : beforeComment.search(LIKELY_SIGN);
  return sign > 0 ? beforeComment.slice(0, sign) : beforeComment;
}

export function hasExtension(name: string): boolean {
  return EXTENSION.test(name);
}

/** Of several words, only the first and the last count: `old holds <T> types` is a folder and its description. */
export function isPlaceholderName(name: string): boolean {
  const [first, last] = [name.indexOf(' '), name.lastIndexOf(' ')];
  const isProse = first < last && /^[\p{L}\p{N}]|^[([]\S*[)\]] /u.test(name);
  return PLACEHOLDER.test(isProse ? name.slice(0, first) + name.slice(last) : name);
}

/** A row without its details, bullet and icon, and without backticks, stars or quotes around its name. */
export function undecorated(row: string): string {
  const afterBullet = row.slice(detailsOf(row).length).replace(DECORATION, '');
  const text = afterBullet.slice(iconEnd(afterBullet));
  const wrapped = wrappedName(`${text} `);
  return wrapped ? `${wrapped.name}  ${text.slice(wrapped.end)}` : text.replace(QUOTED, '$2');
}

/**
 * The paths that shorthand such as `run.{sh,bat}` or `a.sh, a.bat` stands for, and how much of the
 * text it takes up. `undefined` when it is no shorthand, or stands for too many.
 */
export function alternatives(text: string): { paths: string[]; length: number } | undefined {
  const items: string[] = [];
  let at = 0;
  for (LIST_ITEM.lastIndex = 0; items.length <= MOST_ALTERNATIVES; at = LIST_ITEM.lastIndex) {
    const item = LIST_ITEM.exec(text)?.[1];
    if (!item) break;
    items.push(item);
  }
  const last = likelyPath(text.slice(at)).replace(/,$/, '');
  // In `run.sh, which starts it`, the comma starts a description.
  const isProse = items.length > 0 && /\s/.test(last.replace(BRACES, ''));
  const paths = (isProse ? items : [...items, last]).flatMap((path) => expandBraces(path, MOST_ALTERNATIVES + 1));
  if (paths.length > MOST_ALTERNATIVES || (paths.length < 2 && items.length === 0)) return undefined;
  return { paths, length: isProse ? text.lastIndexOf(',', at - 1) : at + last.length };
}

/** Only `*` is special, as `[slug]` and `(shop)` are names. A regular expression would be slow with many stars. */
export function matchesGlob(name: string, glob: string): boolean {
  const [first = '', ...parts] = glob.split('*');
  const last = parts.pop() ?? '';
  let at = name.startsWith(first) ? first.length : -1;
  for (const part of parts) {
    const found = at < 0 ? -1 : name.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && name.length - last.length >= at && name.endsWith(last);
}
