import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Env, MarkdownIt } from './host.ts';
import markdownItRuut, { type Options } from './plugin.ts';

/** The part of a VitePress config that is extended here. */
interface Config {
  markdown?: { config?: (md: MarkdownIt) => unknown };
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
  const followed = new Set<string>();
  let watcher: Watcher | undefined;

  /** VitePress builds a page again when one of its `includes` changes. A folder can be one. */
  function follow(env: Env): void {
    const { folders = [], missing = [] } = env.ruutDependencies ?? {};
    const paths = [...folders, ...[...missing].map((path) => dirname(path))];
    if (!watcher || paths.length === 0) return;
    watcher.add([...folders, ...missing].filter((path) => !followed.has(path)));
    for (const path of paths) {
      followed.add(path);
      env.includes?.push(path);
    }
  }

  const vitePlugin = {
    name: 'ruut',
    configureServer(server: { watcher: Watcher }): void {
      watcher = server.watcher;
      // A new or deleted name is no change to any file, so it is passed on as one to its folder.
      watcher.on('all', (event, path) => {
        if (event !== 'change' && followed.has(dirname(path))) server.watcher.emit('change', dirname(path));
      });
    },
    transform(code: string, id: string): { code: string; map: null } | undefined {
      if (!/\/vitepress\/dist\/client\/app\/index\.js(?:\?|$)/.test(id)) return undefined;
      const stylesheet = createRequire(import.meta.url).resolve('@ruut/core/style.css');
      return { code: `${code}\nimport ${JSON.stringify(stylesheet)};\n`, map: null };
    },
  };

  function configure(md: MarkdownIt): unknown {
    markdownItRuut(md, options);
    md.core.ruler.after('ruut', 'ruut-follow', (state) => follow(state.env as Env));
    return markdown?.config?.(md);
  }

  return {
    ...config,
    markdown: { ...markdown, config: configure },
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), vitePlugin] },
  };
}
