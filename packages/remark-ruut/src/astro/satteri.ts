import { fileURLToPath } from 'node:url';
import { stringify } from '@ruut/core/html';
import { pageDrawer, warningPrinter } from '@ruut/core/internal';
import type { Code } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { codeOf, fenceOf, findFences } from '../fences.ts';
import type { Options } from '../plugin.ts';
import { markVisited } from '../visited.ts';
import type { OnPage } from './pages.ts';

/** The part of what Sätteri tells a visitor that is used here. */
interface Context {
  source: string;
  fileURL: URL | undefined;
}

/** Returns what replaces the node, or nothing to leave it. */
type CodeVisitor = (node: Code, context: Context) => Promise<object | undefined>;

/** An entry of `mdastPlugins`. Sätteri, the default processor of Astro 7, calls it once for each page. */
export function satteriPlugin(options: Options, onPage: OnPage): () => object {
  // No remark plugin runs under Sätteri, so remark-code-import cannot be reading `file=` there.
  const drawPage = pageDrawer(options, decodeString, { defaultsToSamples: true });
  const print = warningPrinter();

  function replacements(blocks: Code[], context: Context): Map<Code, object> {
    notePage(blocks, context);
    const replaced = new Map<Code, object>();
    const found = findFences({ type: 'root', children: blocks });
    if (found.length === 0) return replaced;

    const { source, fileURL } = context;
    const path = fileURL && fileURLToPath(fileURL);
    const fences = found.map(({ node }) => fenceOf(node, source));
    const { drawings, failure, warnings, dependencies } = drawPage(fences, { text: source, path });
    for (const { error } of warnings) print(error);
    const message = onPage({ path, dependencies, failure: failure?.error });

    for (const [index, { node }] of found.entries()) {
      const drawn = drawings[index];
      if (message && index === failure?.fence) replaced.set(node, message);
      else if (drawn?.kind === 'html') replaced.set(node, htmlNode(stringify(drawn.element), path));
      else if (drawn) replaced.set(node, { type: 'code', ...codeOf(drawn) });
    }
    return replaced;
  }

  return () => ({
    name: 'ruut',
    options: { position: true },
    before: notePage,
    // Sätteri 0.9 does not call `before`. A page whose only block is inside `{/* … */}` must still count as visited.
    mdxFlowExpression: notePage,
    code: allAtOnce(replacements),
  });
}

function notePage(_: unknown, { fileURL }: Context): void {
  if (fileURL) markVisited(fileURLToPath(fileURL));
}

/**
 * Sätteri hands over one code block at a time, and `pageDrawer` wants all those of a page. Sätteri makes every call
 * before it awaits the first result, so they are collected here, and drawn together a moment later.
 */
function allAtOnce(replacements: (blocks: Code[], context: Context) => Map<Code, object>): CodeVisitor {
  const waiting: Code[] = [];
  let replaced: Promise<Map<Code, object>>;
  return async (node, context) => {
    if (waiting.push(node) === 1) replaced = Promise.resolve().then(() => replacements(waiting.splice(0), context));
    return (await replaced).get(node);
  };
}

/** Sätteri takes no hast from an mdast node, and MDX has no raw HTML. There, Astro's `set:html` does that job. */
function htmlNode(html: string, page: string | undefined): object {
  if (!page?.endsWith('.mdx')) return { type: 'html', value: html };
  const attributes = [{ type: 'mdxJsxAttribute', name: 'set:html', value: html }];
  return { type: 'mdxJsxFlowElement', name: 'Fragment', attributes, children: [] };
}
