import { createRequire } from 'node:module';
import type { Element, ElementContent } from 'hast';
import type MarkdownIt from 'markdown-it';
import type { TreeOptions } from '../options/declaration.ts';
import { element, toNode, withBreaks } from './element.ts';

/** Any scheme but http and https. markdown-it has encoded the spaces and control characters that could hide one. */
const OTHER_SCHEME = /^(?!https?:)[a-z][a-z\d+.-]*:/i;
/** Bold text nested deeper stays text, so that a long run of stars cannot overflow the stack. */
const MAX_NESTING = 8;

let parser: MarkdownIt | undefined;

/** A comment as plain text, or with its `` `code` ``, `**bold**` and `[text](url)` as elements. */
export function commentElement(text: string, syntax: TreeOptions['comments']): Element {
  const comment = element('span', { className: ['ruut-comment'] });
  if (syntax === 'markdown') addMarkdown(comment, text);
  else comment.children = lines(text);
  return comment;
}

export function hasLink(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'a' || node.children.some(hasLink));
}

/** A `<br>` would split the row when the tree is copied. So a line end is a space, which the stylesheet breaks at. */
function lines(text: string): ElementContent[] {
  return withBreaks(text, () => [toNode(' '), element('span', { className: ['ruut-break'] })]);
}

function addMarkdown(comment: Element, text: string): void {
  parser ??= inlineParser();
  const open = [comment];
  for (const token of parser.parseInline(text, {})[0]?.children ?? []) {
    const { children } = open.at(-1) as Element;
    // The parser reads `*a*` and `__init__` as emphasis, but they are shown as typed.
    const isElement = token.tag === 'a' || (token.markup === '**' && token.level < MAX_NESTING);
    if (token.tag === 'code') children.push(element('code', {}, token.content));
    else if (token.nesting === 0) for (const node of lines(token.content)) children.push(node);
    else if (!isElement) children.push(toNode(token.markup));
    else if (token.nesting < 0) open.pop();
    else {
      const inner = element(token.tag, token.tag === 'a' ? { href: token.attrGet('href') ?? '' } : {});
      children.push(inner);
      open.push(inner);
    }
  }
}

/** Loaded on first use, and with `require`, because drawing is synchronous. */
function inlineParser(): MarkdownIt {
  const Parser: typeof MarkdownIt = createRequire(import.meta.url)('markdown-it');
  const markdown = new Parser('zero').enable(['backticks', 'emphasis', 'escape', 'link']);
  markdown.validateLink = (url) => !OTHER_SCHEME.test(url);
  // With images off, `![a](b.png)` would be a `!` and a link.
  markdown.inline.ruler.before('link', 'image_as_text', (state, silent) => {
    if (!state.src.startsWith('![', state.pos)) return false;
    if (!silent) state.pending += '![';
    state.pos += 2;
    return true;
  });
  return markdown;
}
