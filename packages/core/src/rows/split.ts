import { firstLine, type RowParts } from '../tree.ts';
import { isRestOfName } from './spaced-names.ts';

/** Emoji, Unicode's older folder and page symbols, and the private-use characters of icon fonts. */
const PICTURE = String.raw`(?![©®™])[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Co}\u{1f5bf}-\u{1f5d0}]`;
const ICON = new RegExp(String.raw`^(?:${PICTURE}[\ufe0e\ufe0f\u200d\p{Emoji_Modifier}]{0,3}){1,8}[^\S\n]*`, 'u');

const ARROW = '<[-─—=]+|[-─—=]{1,80}>|[←→⟵⟶⇐⇒⬅➡➜◄◀👈👉]\ufe0f?[-─—]*';
/** Signs that start a description after any name. `a->b` and `https://a` have no space before theirs. */
const STRONG_SIGN = new RegExp(String.raw`\s\s|\t|\s(?:${ARROW}|//)|[←→]`, 'u');
/** The end of `src/`, `a.ts` or `...`, but not of `v1.2` or `either /`. */
const NAME_END = String.raw`(?<=[^\s/]/|^/|\.(?:[a-z][a-z\d]{0,11}|7z)|^\.\.\.|^…)`;
/** Signs that start a description only after a `NAME_END`, as names hold them too: `01 - intro.md`, `app/(shop)`. */
const WEAK_SIGN = new RegExp(String.raw`${NAME_END}(?:\s|:(?!\S)|[：（—]|<-|//\s|(?<!/)\([^()]*\)$)`, 'i');
/** What ends a name that has spaces in it. A single space before another word does not. */
const SIGN_AFTER_WORDS = new RegExp(
  String.raw`${STRONG_SIGN.source}|(?<=\.\w{1,12}|/)(?: ?[^\s\p{L}\p{N}./_-]| -)`,
  'u',
);
/** File systems allow no longer name. */
const LONGEST_NAME = 255;
const LEADING_SIGN = new RegExp(String.raw`^(?:${ARROW}|//+|[：—–─]+|(?:-+|[*:#])(?!\S))\s*`, 'u');
const IN_PARENTHESES = /^[(（]([^()（）]*)[)）]$/;
/** A name in backticks or stars, with more after it. */
const WRAPPED = /^(?:\*\*`([^`\n]+)`\*\*|`([^`\n]+)`|\*\*([^\s/*][^*\n]*)\*\*)(?=[\s:：（])/;

/** Splits a label by its signs alone, with no look at the disk. */
export function splitRow(label: string): RowParts {
  const start = iconEnd(label);
  const icon = label.slice(0, start).trimEnd() || undefined;
  const text = label.slice(start);
  const wrapped = wrappedName(text);
  const end = wrapped?.end ?? nameEnd(text);
  if (end === undefined) return { icon, name: text, description: undefined };
  return { icon, name: wrapped?.name ?? text.slice(0, end), description: withoutSign(text.slice(end)) };
}

/** Splits a label whose name is known, if the label starts with that name or with an icon and then it. */
export function splitAfter(label: string, known: string): RowParts | undefined {
  const start = label.startsWith(known) ? 0 : iconEnd(label);
  if (!label.startsWith(known, start)) return undefined;
  const end = start + known.length + (label[start + known.length] === '/' ? 1 : 0);
  const icon = label.slice(0, start).trimEnd() || undefined;
  return { icon, name: label.slice(start, end), description: withoutSign(label.slice(end)) };
}

/** Whether `splitRow` could find more than a name. It stops at the first sign, and so is quicker. */
export function hasParts(label: string): boolean {
  return STRONG_SIGN.test(label) || WEAK_SIGN.test(label) || iconEnd(label) > 0 || WRAPPED.test(label);
}

/** Where the name starts: after an icon and its spaces, or at 0. An emoji alone is a name. */
export function iconEnd(label: string): number {
  const end = label.charCodeAt(0) < 0x80 ? 0 : (ICON.exec(label)?.[0].length ?? 0);
  return end < label.length && label[end] !== '\n' ? end : 0;
}

/** Where a description starts, with the spaces before its sign. The text starts with the name. */
export function nameEnd(text: string): number | undefined {
  const line = firstLine(text);
  const sign = firstSign(line);
  if (sign === undefined) return undefined;

  // The name may go on past that sign, as in `Node.js Guide.pdf  <- read it first`.
  const words = line.slice(sign + 2, sign + LONGEST_NAME);
  const next = words.search(SIGN_AFTER_WORDS);
  const end = sign + 2 + (next < 0 ? words.length : next);
  if (!isRestOfName(lastName(line.slice(0, sign)), line.slice(sign, end))) return sign;
  return end < line.length ? end : undefined;
}

/** The first place in a line at which a description could start. */
export function firstSign(line: string): number | undefined {
  const signs = [line.search(STRONG_SIGN), line.search(WEAK_SIGN)].filter((index) => index > 0);
  return signs.length > 0 ? Math.min(...signs) : undefined;
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name in `` `a b` - text `` or `**src/** - text`, and where its closing marks end. */
export function wrappedName(text: string): { name: string; end: number } | undefined {
  const match = WRAPPED.exec(text);
  return match ? { name: (match[1] ?? match[2] ?? match[3]) as string, end: match[0].length } : undefined;
}

function withoutSign(text: string): string | undefined {
  const lines = text.trim().replace(LEADING_SIGN, '').split('\n');
  const description = lines.map((line) => line.trim()).join('\n');
  return description.replace(IN_PARENTHESES, '$1') || undefined;
}
