import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import type Token from 'markdown-it/lib/token.mjs';
import { lineCount, lineStartsOf } from '../text/lines.ts';
import { frontMatterEnd } from './scan.ts';

export interface Heading {
  level: number;
  /** Markdown that is fit to be the text of a link. */
  label: string;
  anchor: string;
  /** Where the heading's line starts in the document. */
  offset: number;
}

/** The headings of a document, those written as HTML too, with the anchors that GitHub gives them. */
export function headingsOf(markdown: string): Heading[] {
  const md = new MarkdownIt({ html: true });
  md.core.ruler.disable(['inline', 'text_join']);
  const env = {};
  const start = frontMatterEnd(markdown);
  const tokens = md.parse(markdown.slice(start), env);
  const lineStarts = lineStartsOf(markdown.slice(start), start);
  const slugger = new GithubSlugger();

  function heading(level: string, source: string, line: number): Heading {
    const parts: Token[] = [];
    md.inline.parse(source.trim(), md, env, parts);
    return {
      level: Number(level),
      label: parts.map(asLabel).join('').trim(),
      anchor: slugger.slug(parts.map(asText).join('')),
      offset: lineStarts[line] as number,
    };
  }

  return tokens.flatMap((token, index) => {
    let line = token.map?.[0] ?? 0;
    if (token.type === 'heading_open') return heading(token.tag.slice(1), tokens[index + 1]?.content ?? '', line);
    if (token.type !== 'html_block' || token.content.trimStart().startsWith('<!--')) return [];
    let counted = 0;
    return Array.from(
      token.content.matchAll(/<h([1-6])(?:\s[^<>]*)?>(.{0,2000}?)<\/h\1>/gis),
      ({ 1: level = '', 2: source = '', index: at }) => {
        line += lineCount(token.content.slice(counted, at + 1)) - 1;
        counted = at;
        return heading(level, source, line);
      },
    );
  });
}

function asText({ type, content }: Token): string {
  return type === 'text' || type === 'text_special' || type === 'code_inline' ? content : '';
}

/** Code and emphasis stay. Links, images and tags cannot be inside a link, or mean nothing there. */
function asLabel({ type, content, markup }: Token): string {
  if (type === 'text') return content.replace(/[\\`*[\]<~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
  if (type === 'code_inline')
    return /^`|`$/.test(content) ? `${markup} ${content} ${markup}` : markup + content + markup;
  if (type === 'softbreak' || type === 'hardbreak') return ' ';
  return /^(?:text_special|(?:em|strong|s)_(?:open|close))$/.test(type) ? markup : '';
}
