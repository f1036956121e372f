import { stringify } from '@ruut/core/html';
import { type Fence, type PluginOptions, pageDrawer, recogniseFence, warningPrinter } from '@ruut/core/internal';
import { compilesWithVue, type Env, followedFiles, pathOf } from './host/env.ts';
import type { FenceRule, MarkdownIt, State, Token } from './host/parser.ts';
import { currentSite } from './vitepress/config.ts';
import { amongPages } from './vitepress/content-loader.ts';
import { originsOf } from './vitepress/includes.ts';
import { takeSnippet } from './vitepress/snippet.ts';

export type Options = PluginOptions;

/**
 * Replaces each `ruut` fence with its tree and, with `samples`, fills each fence that has `file=`.
 * The options are defaults for every block.
 */
export default function markdownItRuut(md: MarkdownIt, options?: Options): void {
  const drawPage = pageDrawer(options, md.utils.unescapeAll);
  const figures = new WeakMap<Token, string>();
  const print = warningPrinter();

  function drawFences(state: State): void {
    const found = findFences(state.tokens);
    if (found.size === 0) return;
    const env = (state.env ?? {}) as Env;
    const path = pathOf(env);
    const tokens = [...found.keys()];
    const origins = path && currentSite() ? originsOf(tokens, state, path) : undefined;
    const fences = Array.from(found, ([token, fence]) => ({
      ...fence,
      ...origins?.get(token),
      ...amongPages(env.ruutPages ?? []),
      ...(!fence.isSample && takeSnippet(token, path)),
    }));

    const { drawings, failure, warnings, dependencies } = drawPage(fences, { text: state.src, path });
    if (dependencies) {
      env.ruutDependencies = dependencies;
      followedFiles(env)?.push(...dependencies.files);
    }
    for (const { error } of warnings) print(error);
    if (failure) throw failure.error;

    for (const [index, token] of tokens.entries()) {
      const drawn = drawings[index];
      if (!drawn) continue;
      // The token stays a fence even for HTML, or a VitePress code group would lose its tab.
      token.info = drawn.info;
      if (drawn.kind === 'code') token.content = `${drawn.text}\n`;
      else figures.set(token, stringify(drawn.element));
    }
  }

  // This must run early: a later rule of VitePress 1 takes the `{id}` of `template={id}` for HTML attributes.
  md.core.ruler.after('block', 'ruut', drawFences);

  const rules = md.renderer.rules as { fence: FenceRule };
  const renderFence = rules.fence;
  rules.fence = (tokens, index, renderOptions, env, renderer) => {
    const token = tokens[index] as Token;
    const html = figures.get(token);
    if (html === undefined) return renderFence(tokens, index, renderOptions, env, renderer);
    return `${env && compilesWithVue(env) ? inVue(keepSpaces(html), tokens, index) : html}\n`;
  };
}

/** The trees and samples of a page, by their tokens. */
function findFences(tokens: readonly Token[]): Map<Token, Fence> {
  const found = new Map<Token, Fence>();
  for (const token of tokens) {
    const recognised = token.type === 'fence' && recogniseFence(token.info);
    if (recognised) found.set(token, { ...recognised, body: token.content, line: (token.map?.[0] ?? 0) + 1 });
  }
  return found;
}

/** Outside a `<pre>`, Vue drops or shortens runs of spaces, such as the indentation that a copied tree needs. */
function keepSpaces(html: string): string {
  return html.includes('<pre') ? html : html.replace(/ {2,}/g, (run) => '&nbsp;'.repeat(run.length));
}

/** `v-pre` keeps Vue out of the labels. A `vp-block` is a panel of a VitePress code group, hidden unless active. */
function inVue(html: string, tokens: Token[], index: number): string {
  const boundary = tokens.findLast(({ type }, at) => at < index && type.startsWith('container_code-group_'));
  if (boundary?.type !== 'container_code-group_open') return `<div v-pre>${html}</div>`;
  const active = / active(?: |$)/.test((tokens[index] as Token).info.replace(/\[.*\]/, ''));
  return `<div class="vp-block${active ? ' active' : ''}" v-pre>${html}</div>`;
}
