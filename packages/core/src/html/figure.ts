import type { Element } from 'hast';
import { checkLimit } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { type Entry, isFolder, isPlaceholder } from '../tree.ts';
import { alignComments, type CommentedRow, nameEndOf } from './column.ts';
import { commentElement, hasLink } from './comment.ts';
import { element, withBreaks } from './element.ts';
import { fileIcon, PLAIN_ICONS } from './icon-set.ts';
import { Sprite } from './icons.ts';
import { linkedText } from './linked-text.ts';
import { linkTargets } from './links.ts';
import { type ShownRow, shownRow } from './shown-row.ts';

const WORDS = {
  folder: 'folder',
  highlight: 'highlighted',
  added: 'added',
  removed: 'removed',
  placeholder: 'more entries',
};
const MARK_TAGS = { highlight: 'mark', added: 'ins', removed: 'del' };

/**
 * The markup of `output=html`, or of text with `links`.
 *
 * @param ordinal counts the trees before this one on its page, to keep the ids of their icons apart.
 */
export function drawHast(
  roots: readonly Entry[],
  options: TreeOptions,
  title: string | undefined,
  ordinal: number,
): Element {
  const caption = title && element('figcaption', {}, title);
  if (options.output === 'text') {
    const pre = linkedText(roots, options);
    return caption ? element('figure', { className: ['ruut'] }, caption, pre) : pre;
  }
  return element('figure', { className: ['ruut'] }, caption, ...foldingLists(roots, options, ordinal));
}

/** Nested lists, with each folder a native `<details>`, followed by the icons that they use. */
function foldingLists(roots: readonly Entry[], options: TreeOptions, ordinal: number): Element[] {
  checkSize(roots);
  const { open = Infinity, icons = true } = options;
  const words = { ...WORDS, ...options.words };
  const sprite = new Sprite(`ruut-${fingerprint(roots)}-${ordinal}`);
  const commented: CommentedRow[] = [];
  const targets = linkTargets(roots, options.links);

  function list(nodes: readonly Entry[], depth: number): Element {
    // Safari does not announce a list that has no bullets as a list, unless the role is explicit.
    return {
      ...element('ul', { role: 'list' }),
      children: nodes.map((node) => element('li', {}, ...item(shownRow(node), depth, targets.get(node)))),
    };
  }

  function item(node: ShownRow, depth: number, href: string | undefined): (Element | false)[] {
    if (!node.children?.length) return [row(node, depth, href)];

    // A summary is a button, and a screen reader cannot reach a link inside a button. So a folder's own link
    // stands beside its row, and a row with a link in its comment lies under an empty summary.
    const visit = href !== undefined && element('a', { className: ['ruut-visit'], href }, spoken(node.label));
    const heading = row(node, depth, undefined);
    const holdsLink = hasLink(heading);
    if (!holdsLink) heading.tagName = 'summary';
    const summary = holdsLink ? element('summary', { className: ['ruut-fold'] }, spoken(node.label)) : heading;
    return [
      visit,
      holdsLink && heading,
      element('details', { open: depth < open }, summary, list(node.children, depth + 1)),
    ];
  }

  function row(node: ShownRow, depth: number, href: string | undefined): Element {
    const kinds = ['row', node.mark, isPlaceholder(node) && 'placeholder'];
    const className = kinds.filter(Boolean).map((kind) => `ruut-${kind}`);
    const parts = entry(node, depth, href);
    if (!node.comment) return element('div', { className }, ...parts);

    const withComment = element(
      'div',
      { className },
      element('span', { className: ['ruut-entry'] }, ...parts),
      element('span', { className: ['ruut-hash'], ariaHidden: 'true' }, ' # '),
      commentElement(node.comment, options.comments),
    );
    // The words of `… and more` belong with the dots, and not in a column.
    if (!isPlaceholder(node)) commented.push({ row: withComment, nameEnd: nameEndOf(node, depth, icons) });
    return withComment;
  }

  /** All of a row but its comment. */
  function entry(node: ShownRow, depth: number, href: string | undefined): (Element | false)[] {
    // These spaces and the `#` before a comment are hidden, but get copied. So a copy of the tree can go into a block.
    const indent = depth > 0 && element('span', { className: ['ruut-indent'] }, '  '.repeat(depth));
    const name = element(node.mark ? MARK_TAGS[node.mark] : 'span', { className: ['ruut-name'] });
    name.children = withBreaks(node.label, () => [element('br', {})]);
    const said = [
      icons && isFolder(node) && words.folder,
      isPlaceholder(node) && words.placeholder,
      node.mark && words[node.mark],
    ].filter(Boolean);
    return [
      indent,
      icon(node),
      href ? element('a', { href }, name) : name,
      said.length > 0 && spoken(` (${said.join(', ')})`),
    ];
  }

  function icon(node: ShownRow): Element | false {
    if (node.emoji) return element('span', { className: ['ruut-emoji'] }, `${node.emoji} `);
    return icons && !isPlaceholder(node) && sprite.use(isFolder(node) ? PLAIN_ICONS.folder : fileIcon(node.label));
  }

  const lists = list(roots, 0);
  alignComments(lists, commented);
  return [lists, sprite.shapes()].filter((part) => part !== undefined);
}

function spoken(text: string): Element {
  return element('span', { className: ['ruut-spoken'] }, text);
}

/** Throws for a tree that is too deep or has too many lines for a browser. */
function checkSize(roots: readonly Entry[]): void {
  let lines = 0;
  eachEntry(roots, 1, ({ label }, depth) => {
    checkLimit('htmlDepth', depth);
    lines += label.split('\n').length;
    checkLimit('htmlNodes', lines);
  });
}

/**
 * A short hash of the labels. The front page of a blog shows several posts, each with a first tree,
 * so the ordinal alone would not keep their ids apart.
 */
function fingerprint(roots: readonly Entry[]): string {
  let hash = 0;
  eachEntry(roots, 1, ({ label }) => {
    for (let index = 0; index < label.length; index++) hash = (Math.imul(hash, 31) + label.charCodeAt(index)) >>> 0;
  });
  return hash.toString(36);
}

function eachEntry(nodes: readonly Entry[], depth: number, visit: (node: Entry, depth: number) => void): void {
  for (const node of nodes) {
    visit(node, depth);
    if (node.children) eachEntry(node.children, depth + 1, visit);
  }
}
