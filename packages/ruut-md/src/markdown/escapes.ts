import { unescapeAll } from 'markdown-it/lib/common/utils.mjs';

/** Undoes backslash escapes and character references. Most text has none, and is spared loading their tables. */
export function unescaped(text: string): string {
  return /[\\&]/.test(text) ? unescapeAll(text) : text;
}
