// Extends the config that an author exports, and reads the one that VitePress makes of it.
import type { MarkdownIt } from '../host/parser.ts';

/** The part of a VitePress config that is extended here. */
interface Config {
  extends?: ExportedConfig;
  markdown?: { config?: Hook | undefined };
  vite?: { plugins?: unknown[] };
}

/** Every form in which VitePress takes a config, or the base that it extends. */
export type ExportedConfig = Config | Promise<Config> | ((...args: unknown[]) => Config | Promise<Config>);

type Hook = (md: MarkdownIt) => unknown;

/**
 * For each hook made here, the author's hook that it calls. In `withRuut({ extends: withRuut(base) })`,
 * this lets the outer call replace the inner one's hook, so that the plugin is added once.
 */
const authorsHooks = new WeakMap<Hook, Hook | undefined>();

export function withVitePlugin(exported: ExportedConfig, plugin: object): ExportedConfig {
  return mapConfig(exported, (config) => ({
    ...config,
    vite: { ...config.vite, plugins: [...(config.vite?.plugins ?? []), plugin] },
  }));
}

/**
 * Runs `setUp` before the author's `markdown.config`. In VitePress 1 a config's hook replaces that of
 * its base, so a config that has none is not given one: the base's is wrapped instead.
 */
export function withMarkdownHook(exported: ExportedConfig, setUp: Hook): ExportedConfig {
  return mapConfig(exported, (config) => {
    const given = config.markdown?.config;
    if (!given && config.extends) return { ...config, extends: withMarkdownHook(config.extends, setUp) };
    const authors = given && authorsHooks.has(given) ? authorsHooks.get(given) : given;
    const hook: Hook = (md) => {
      setUp(md);
      return authors?.(md);
    };
    authorsHooks.set(hook, authors);
    return { ...config, markdown: { ...config.markdown, config: hook } };
  });
}

/** Changes a config, and keeps its form. */
function mapConfig(exported: ExportedConfig, change: (config: Config) => Config): ExportedConfig {
  if (typeof exported === 'function') return async (...args) => change(await exported(...args));
  return 'then' in exported ? exported.then(change) : change(exported);
}

/** The part of VitePress's resolved config that is used here. */
interface Site {
  srcDir: string;
  markdown?: { cache?: boolean };
  rewrites: { map: object };
}

/** VitePress publishes its config in this global, for content loaders and plugins. */
export function currentSite(): Site | undefined {
  return (globalThis as { VITEPRESS_CONFIG?: Site }).VITEPRESS_CONFIG;
}
