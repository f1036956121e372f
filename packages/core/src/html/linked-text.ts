import type { Element } from 'hast';
import { checkLimit } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { drawText } from '../render/text.ts';
import { rowOf } from '../rows/index.ts';
import { type Entry, firstLine } from '../tree.ts';
import { element, toNode } from './element.ts';
import { linkTargets } from './links.ts';

/** The text drawing in a `<pre>`, with a link on each name. GitHub renders this. */
export function linkedText(roots: readonly Entry[], options: TreeOptions): Element {
  const labels = new Map<number, { node: Entry; lead: number }>();
  const { text, diff } = drawText(roots, options, (node, line, lead) =>
    checkLimit('htmlNodes', labels.set(line, { node, lead }).size),
  );
  const targets = linkTargets(roots, options.links);

  const pre = element('pre', { dataRuut: '' });
  let plain = '';
  for (const [index, line] of text.split('\n').entries()) {
    if (index > 0) plain += '\n';
    const { node, lead = 0 } = labels.get(index) ?? {};
    const name = node ? firstLine(rowOf(node).name).trimEnd() : '';
    // The `line` option may have put the label anywhere, or left it out.
    const start = name
      ? line.indexOf(name, options.line ? 0 : lead + (diff ? 2 : 0) + (node?.details?.length ?? 0))
      : -1;
    const href = node && targets.get(node);
    if (start < 0 || !href) {
      plain += line;
      continue;
    }
    const link = element('a', { href }, node.mark === 'highlight' ? element('b', {}, name) : name);
    pre.children.push(toNode(plain + line.slice(0, start)), link);
    plain = line.slice(start + name.length);
  }
  pre.children.push(toNode(plain));
  return pre;
}
