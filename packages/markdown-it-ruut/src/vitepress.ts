import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Dependencies } from '@ruut/core/node';
import type { Env, MarkdownIt } from './host.ts';
import markdownItRuut, { type Options } from './plugin.ts';

type Parser = MarkdownIt & { parse(source: string, env?: Env): unknown };

/** The part of a VitePress config that is extended here. */
interface Config {
  markdown?: { config?: (md: Parser) => unknown };
  vite?: { plugins?: unknown[] };
}

interface Watcher {
  add(paths: string[]): unknown;
  on(event: 'all', listener: (event: string, path: string) => void): unknown;
  emit(event: 'change', path: string): unknown;
}

/**
 * Adds to a VitePress config the plugin, its stylesheet, and a dev server that follows the folders
 * that blocks read.
 */
export function withRuut<T extends object>(config: T, options?: Options): T {
  const { markdown, vite } = config as Config;
  const pages = new Map<string, Dependencies>();
  const watched = new Set<string>();
  let watcher: Watcher | undefined;

  /**
   * VitePress follows only files that exist, and only for a page without errors. So a change to
   * anything else is passed on as one to the page, which includes itself to get past the cache.
   */
  function follow({ realPath, path, includes, ruutDependencies }: Env = {}): void {
    const page = realPath ?? path;
    if (!watcher || !page || !includes || !ruutDependencies) return;
    pages.set(page, ruutDependencies);
    includes.push(page);
    const { files, folders, missing } = ruutDependencies;
    watcher.add([...files, ...folders, ...missing].filter((read) => !watched.has(read) && watched.add(read)));
  }

  const vitePlugin = {
    name: 'ruut',
    configureServer(server: { watcher: Watcher }): void {
      watcher = server.watcher;
      watcher.on('all', (event, path) => {
        for (const [page, { files, folders, missing }] of pages) {
          const listed = event !== 'change' && folders.has(dirname(path));
          if (listed || files.has(path) || missing.has(path)) server.watcher.emit('change', page);
        }
      });
    },
    transform(code: string, id: string): { code: string; map: null } | undefined {
      if (!/\/vitepress\/dist\/client\/app\/index\.js(?:\?|$)/.test(id)) return undefined;
      const stylesheet = createRequire(import.meta.url).resolve('@ruut/core/style.css');
      return { code: `${code}\nimport ${JSON.stringify(stylesheet)};\n`, map: null };
    },
  };

  function configure(md: Parser): unknown {
    markdownItRuut(md, options);
    const parse = md.parse.bind(md);
    md.parse = (source, env) => {
      try {
        return parse(source, env);
      } finally {
        follow(env);
      }
    };
    return markdown?.config?.(md);
  }

  return {
    ...config,
    markdown: { ...markdown, config: configure },
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), vitePlugin] },
  };
}
