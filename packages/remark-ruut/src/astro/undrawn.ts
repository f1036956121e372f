/**
 * MDX can be given a processor of its own, and Markdoc always has one. An integration cannot add a plugin to those, so
 * blocks would be published undrawn. This reports a block in any such page that no plugin of ours has visited.
 */
import { existsSync, readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { formatProblem, type PluginOptions, recogniseFence, warningPrinter } from '@ruut/core/internal';
import { wasVisited } from '../visited.ts';

const REASONS: Record<string, string> = {
  '.mdx':
    'mdx() has a processor or plugins of its own; let it use those of the site (remove its processor, ' +
    'remarkPlugins and extendMarkdownConfig), or add remark-ruut to its remark plugins',
  '.mdoc': 'Markdoc runs no plugins; make this page .md or .mdx',
};

/** What may stand before a fence in a quote or a list item, the fence, and its info string. */
const FENCE_LINE = /^([\s>]*(?:(?:[-+*]|\d+[.)])\s[\s>]*)*)(`{3,}(?!.*`)|~{3,})(.*)/;

/**
 * A Vite plugin that fails on a block which would reach the site as it was typed.
 *
 * @param defaultsToSamples tells, once the site's processor is known, whether samples are on unless turned off.
 */
export function refuseUndrawn({ samples, onError }: PluginOptions, defaultsToSamples: () => boolean): object {
  const print = warningPrinter();

  function isBlock(info: string, isEmpty: boolean): boolean {
    const kind = recogniseFence(info);
    if (!kind?.isSample) return kind !== undefined;
    // A slip such as `files=` is never drawn.
    if (!/(?:^|\s)file=/.test(info)) return false;
    // Unless the author asked for samples, the `file=` of a fence with a body may be a caption.
    return samples === undefined ? defaultsToSamples() && isEmpty : Boolean(samples);
  }

  return {
    name: 'ruut:undrawn',
    enforce: 'post',
    transform: {
      filter: { id: /\.md(?:x|oc)$/ },
      handler(_: string, id: string): void {
        const reason = REASONS[extname(id)];
        if (!reason || wasVisited(id) || !existsSync(id)) return;
        const place = firstBlock(readFileSync(id, 'utf8'), isBlock);
        if (!place) return;
        const message = `this block cannot be drawn, as ${reason}`;
        const error = new RuutError('usage', message, { file: resolve(id), ...place });
        if (onError !== 'warn') throw new Error(formatProblem(error));
        print(error);
      },
    },
  };
}

/** The place of a page's first block. MDX and Markdoc have no indented code, so no parser is needed to find fences. */
function firstBlock(
  text: string,
  isBlock: (info: string, isEmpty: boolean) => boolean,
): { line: number; column: number; excerpt: string } | undefined {
  let openFence: string | undefined;
  const lines = text.split(/\r\n?|\n/);
  for (const [index, excerpt] of lines.entries()) {
    const [, before = '', fence, info = ''] = FENCE_LINE.exec(excerpt) ?? [];
    if (!fence) continue;
    if (openFence) {
      if (fence.startsWith(openFence) && !info.trim()) openFence = undefined;
      continue;
    }
    const isEmpty = /^[\s>]*(?:`{3,}|~{3,})\s*$/.test(lines[index + 1] ?? '');
    if (isBlock(info.trim(), isEmpty)) return { line: index + 1, column: before.length + 1, excerpt };
    openFence = fence;
  }
  return undefined;
}
