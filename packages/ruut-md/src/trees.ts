import { type Block, drawBlock } from '@ruut/core/internal';
import { unescapeAll } from 'markdown-it/lib/common/utils.mjs';
import type { Document } from './context.ts';

export type Tree = { kind: 'code'; info: string; text: string } | { kind: 'html'; text: string };

/** Draws a block, or reports why not. This module is loaded by the first tree of a run. */
export async function drawTree({ pass, folder }: Document, block: Block): Promise<Tree | undefined> {
  const { drawn, errors, warnings } = drawBlock({ decode: unescapeAll, folder, ...block }, pass.page);
  for (const error of errors) pass.errors.push(error);
  for (const warning of warnings) pass.warnings.push(warning);
  if (drawn?.kind !== 'html') return drawn;
  const { stringify } = await import('@ruut/core/html');
  return { kind: 'html', text: stringify(drawn.element) };
}
