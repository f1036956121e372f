import { resolve } from 'node:path';
import type { RuutError } from '@ruut/core';
import { formatProblem, type PluginOptions, pageDrawer, rulesOfCopy, warningPrinter } from '@ruut/core/internal';
import type { Code, Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import type { Processor } from 'unified';
import type { MessageOptions, VFile } from 'vfile';
import { docusaurusSite } from './contents.ts';
import { isBundled, reportDependencies } from './dependencies.ts';
import { codeOf, fenceOf, findFences } from './fences.ts';
import { asMdsvexFile, escapeCode, escapesCodeEarly, svelteNode, unescapeCode } from './mdsvex.ts';
import { toMarkdown, treeNode } from './tree-node.ts';
import { markVisited } from './visited.ts';

export type Options = PluginOptions;

/** Replaces each `ruut` code block with its tree, and with `samples`, each one that has `file=` with that file. */
export default function remarkRuut(this: unknown, options?: Options | null): (tree: Root, file: VFile) => undefined {
  const drawPage = pageDrawer(options, decodeString);
  const print = warningPrinter();
  const codeIsEscaped = escapesCodeEarly(this);
  // remark-stringify would fail on the node of an HTML tree, unless it is told how to write one.
  if (this) {
    const data = (this as Processor).data() as { toMarkdownExtensions?: unknown[] };
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), toMarkdown];
  }

  return (tree, file) => {
    if ('astro' in file.data && file.path) markVisited(file.path);
    const found = findFences(tree);
    if (found.length === 0) return;
    const text = String(file);
    const inDocusaurus = 'compilerName' in file.data;
    const mdsvex = asMdsvexFile(file);
    if (mdsvex?.filename) file.path ??= mdsvex.filename;
    const fences = found.map(({ node }) =>
      fenceOf(codeIsEscaped ? { ...node, value: unescapeCode(node.value) } : node, text),
    );
    const { drawings, failure, warnings, dependencies } = drawPage(fences, {
      text,
      path: file.path,
      cwd: file.cwd,
      ...(inDocusaurus && rulesOfCopy(file.dirname ?? '', docusaurusSite.contents)),
    });
    if (dependencies) {
      file.data.ruutDependencies = dependencies;
      reportDependencies(file.path, dependencies);
    }

    for (const { error, fence } of warnings) {
      const reason = isIn(file, error) ? error.message : formatProblem(error);
      file.message(reason, messageOptions(file, error, found[fence]?.node));
      // These hosts never show a file's messages.
      if (inDocusaurus || mdsvex || 'astro' in file.data || isBundled(file.path)) print(error);
    }
    if (failure) file.fail(failure.error.message, messageOptions(file, failure.error, found[failure.fence]?.node));

    for (const [at, { node, parent, index }] of found.entries()) {
      const drawn = drawings[at];
      if (drawn?.kind === 'html')
        parent.children[index] = mdsvex ? svelteNode(drawn.element) : treeNode(drawn.element, node, inDocusaurus);
      else if (drawn) Object.assign(node, codeOf(codeIsEscaped ? { ...drawn, text: escapeCode(drawn.text) } : drawn));
    }
  };
}

function isIn(page: VFile, { file }: RuutError): boolean {
  return file === undefined || file === resolve(page.cwd, page.path ?? '');
}

/** A message can only point into its page, so one about another file points at the block that read it. */
function messageOptions(page: VFile, error: RuutError, block: Code | undefined): MessageOptions {
  const { line = 1, column = 1 } = isIn(page, error) ? error : (block?.position?.start ?? {});
  return { place: { line, column }, ruleId: error.code, source: 'remark-ruut' };
}
