import { withoutDetails } from '../rows/details.ts';
import { type Entry, isFolder, isPlaceholder, withoutSlash } from '../tree.ts';

const FOLDER = '0';
const FILE = '1';
const PLACEHOLDER = '2';

/** For each value of `sort`, a key to compare with `<`. `localeCompare` would differ from one machine to the next. */
const SORT_KEYS = {
  name: (node: Entry): string => byCodePoint(withoutDetails(node)),
  folders: (node: Entry): string => {
    const group = isPlaceholder(node) ? PLACEHOLDER : isFolder(node) ? FOLDER : FILE;
    return `${group}${byCodePoint(withoutSlash(withoutDetails(node)).toLowerCase().replace(/\d+/g, byValue))}\0${node.label}`;
  },
};

export function sorted<Node extends Entry>(nodes: readonly Node[], order: keyof typeof SORT_KEYS): Node[] {
  return nodes
    .map((node) => ({ node, key: SORT_KEYS[order](node) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ node }) => node);
}

/** Puts a number's length before its digits, so that `step2` comes before `step10`. */
function byValue(digits: string): string {
  const value = digits[0] === '0' ? digits.replace(/^0+/, '') : digits;
  return `0${String.fromCharCode(Math.min(value.length + 1, 0xd000))}${value}`;
}

/** Strings compare by UTF-16 unit, which puts an emoji before U+E000. This moves it after U+FFFF. */
function byCodePoint(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}
