import type { Element, ElementContent } from 'hast';
import { checkLimit } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { type Entry, isFolder, isPlaceholder } from '../tree.ts';
import { element, toNode } from './element.ts';
import { fileIcon, PLAIN } from './icon-set.ts';
import { Sprite } from './icons.ts';
import { linkTargets } from './links.ts';

const WORDS = {
  folder: 'folder',
  highlight: 'highlighted',
  added: 'added',
  removed: 'removed',
  placeholder: 'more entries',
};
const MARK_TAGS = { highlight: 'mark', added: 'ins', removed: 'del' };

/**
 * Nested lists, with each folder a native `<details>`, followed by the icons that they use.
 *
 * @param ordinal counts the trees before this one on its page, to keep the icons' ids apart.
 */
export function foldingLists(roots: readonly Entry[], options: TreeOptions, ordinal: number): Element[] {
  const { open = Infinity, icons = true } = options;
  const words = { ...WORDS, ...options.words };
  const sprite = new Sprite(`ruut-${fingerprint(roots)}-${ordinal}`);
  const targets = linkTargets(roots, options.links);

  function list(nodes: readonly Entry[], depth: number): Element {
    // Safari drops the role of a list that has no markers.
    return {
      ...element('ul', { role: 'list' }),
      children: nodes.map((node) => element('li', {}, ...item(node, depth))),
    };
  }

  function item(node: Entry, depth: number): Element[] {
    const className = ['ruut-row', ...(node.mark ? [`ruut-${node.mark}`] : [])];
    const href = targets.get(node);
    if (!node.children?.length) return [element('div', { className }, ...row(node, depth, href))];

    const summary = element('summary', { className }, ...row(node, depth, undefined));
    const details = element('details', { open: depth < open }, summary, list(node.children, depth + 1));
    // A summary is a button, and a screen reader cannot reach a link inside a button.
    return href ? [element('a', { className: ['ruut-visit'], href }, spoken(node.label)), details] : [details];
  }

  function row(node: Entry, depth: number, href: string | undefined): (Element | false)[] {
    // Unseen, but copied: a copy of the tree is an outline that reads back.
    const indent = depth > 0 && element('span', { className: ['ruut-indent'] }, '  '.repeat(depth));
    const placeholder = isPlaceholder(node);
    const folder = isFolder(node);
    const name = element(node.mark ? MARK_TAGS[node.mark] : 'span', { className: ['ruut-name'] });
    name.children = withBreaks(node.label);
    const said = [
      icons && folder && words.folder,
      placeholder && words.placeholder,
      node.mark && words[node.mark],
    ].filter(Boolean);
    return [
      indent,
      icons && !placeholder && sprite.use(folder ? PLAIN.folder : fileIcon(node.label)),
      href ? element('a', { href }, name) : name,
      said.length > 0 && spoken(` (${said.join(', ')})`),
      node.comment
        ? { ...element('span', { className: ['ruut-comment'] }), children: withBreaks(` # ${node.comment}`) }
        : false,
    ];
  }

  return [list(roots, 0), sprite.shapes()].filter((part) => part !== undefined);
}

function spoken(text: string): Element {
  return element('span', { className: ['ruut-spoken'] }, text);
}

function withBreaks(text: string): ElementContent[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (index > 0 ? [element('br', {}), toNode(line)] : [toNode(line)]));
}

/** A short hash of the labels, as a blog shows trees of several pages at once. Also checks the limits. */
function fingerprint(roots: readonly Entry[]): string {
  let hash = 0;
  let count = 0;
  (function visit(nodes: readonly Entry[], depth: number): void {
    for (const { label, children } of nodes) {
      checkLimit('htmlDepth', depth);
      checkLimit('htmlNodes', ++count);
      for (let index = 0; index < label.length; index++) {
        hash = (Math.imul(hash, 31) + label.charCodeAt(index)) >>> 0;
        if (label[index] === '\n') count++;
      }
      checkLimit('htmlNodes', count);
      if (children) visit(children, depth + 1);
    }
  })(roots, 1);
  return hash.toString(36);
}
