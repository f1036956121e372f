import { createRequire } from 'node:module';
import type { Env } from './host/env.ts';
import type { MarkdownIt } from './host/parser.ts';
import markdownItRuut, { type Options } from './plugin.ts';
import { withMarkdownHook, withVitePlugin } from './vitepress/config.ts';
import { pagesWith } from './vitepress/content-loader.ts';
import { dependencyFollower, type Watcher } from './vitepress/dev-server.ts';

type Parser = MarkdownIt & Record<'parse' | 'render', (source: string, env?: Env) => unknown>;

const APP_ENTRY = /\/vitepress\/dist\/client\/app\/index\.js(?:\?|$)/;

/**
 * Adds to a VitePress config the plugin, its stylesheet, and a dev server that follows the files and
 * folders that trees and samples read. The config may be an object, a promise or a function.
 */
export function withRuut<T extends object>(config: T, options?: Options): T {
  let follow: ((env: Env) => void) | undefined;

  const vitePlugin = {
    name: 'ruut',
    configureServer(server: { watcher: Watcher }): void {
      follow = dependencyFollower(server.watcher);
    },
    transform(code: string, id: string): { code: string; map: null } | undefined {
      if (!APP_ENTRY.test(id)) return undefined;
      const stylesheet = createRequire(import.meta.url).resolve('@ruut/core/style.css');
      return { code: `${code}\nimport ${JSON.stringify(stylesheet)};\n`, map: null };
    },
  };

  function setUp(host: MarkdownIt): void {
    const md = host as Parser;
    markdownItRuut(md, options);
    // Only the content loader of VitePress 1 renders with no `env`, and so names no page.
    const render = md.render.bind(md);
    md.render = (source, env) => {
      if (env) return render(source, env);
      const ruutPages = pagesWith(source);
      return render(source, { realPath: ruutPages[0], ruutPages });
    };
    // The files of a page that fails are watched too, so that the page is drawn again once they are mended.
    const parse = md.parse.bind(md);
    md.parse = (source, env) => {
      try {
        return parse(source, env);
      } finally {
        if (env) follow?.(env);
      }
    };
  }

  return withVitePlugin(withMarkdownHook(config, setUp), vitePlugin) as T;
}
