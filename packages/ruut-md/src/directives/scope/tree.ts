import { stringify } from '@ruut/core/html';
import { type Block, drawBlock } from '@ruut/core/internal';
import { unescaped } from '../../markdown/escapes.ts';
import type { Document } from './document.ts';

export type Tree = { kind: 'code'; info: string; text: string } | { kind: 'html'; text: string };

/** Draws a block, or reports why it cannot be drawn. */
export function drawTree({ expander, folder }: Document, block: Block): Tree | undefined {
  const { drawn, errors, warnings } = drawBlock({ decode: unescaped, folder, ...block }, expander.page);
  for (const error of errors) expander.fail(error);
  for (const warning of warnings) expander.warn(warning);
  return drawn?.kind === 'html' ? { kind: 'html', text: stringify(drawn.element) } : drawn;
}
