import { stringify } from '@ruut/core/html';
import { type Block, drawBlock } from '@ruut/core/internal/blocks';
import { unescaped } from '../../markdown/code-spans.ts';
import { inlineHtml } from '../../markdown/html.ts';
import { treeAsJsx } from '../../markdown/mdx/html.ts';
import type { Destination } from './destination.ts';
import type { Document } from './document.ts';

export type DrawnTree = { kind: 'code'; info: string; text: string } | { kind: 'html'; text: string };

/** Draws a block, or reports why it cannot be drawn. */
export function drawTree(
  { expander, folder }: Document,
  block: Block,
  destination: Destination = { mdx: false, inline: false },
): DrawnTree | undefined {
  const { drawn, errors, warnings } = drawBlock({ decode: unescaped, folder, ...block }, expander.page);
  for (const error of errors) expander.fail(error);
  for (const warning of warnings) expander.warn(warning);
  return drawn?.kind === 'html' ? { kind: 'html', text: protectedHtml(stringify(drawn.element), destination) } : drawn;
}

/** Protects the text between tags from being read as Markdown. Only an HTML block in a Markdown page is safe as is. */
function protectedHtml(html: string, { mdx, inline }: Destination): string {
  if (mdx) return treeAsJsx(html, inline ? 'inline' : 'block');
  return inline ? inlineHtml(html) : html;
}
