import type { MarkdownIt } from '../host/parser.ts';

/** The part of a VitePress config that is extended here. */
interface Config {
  extends?: Exported;
  markdown?: { config?: Hook | undefined };
  vite?: { plugins?: unknown[] };
}

/** Every form in which VitePress takes a config, or the base that it extends. */
export type Exported = Config | Promise<Config> | ((...args: unknown[]) => Config | Promise<Config>);

type Hook = (md: MarkdownIt) => unknown;

/** For each hook made here, the author's that it calls. A base may have been wrapped already. */
const authorsHooks = new WeakMap<Hook, Hook | undefined>();

export function withVitePlugin(exported: Exported, plugin: object): Exported {
  return changed(exported, (config) => ({
    ...config,
    vite: { ...config.vite, plugins: [...(config.vite?.plugins ?? []), plugin] },
  }));
}

/**
 * Runs `setUp` before the author's `markdown.config`. In VitePress 1 a config's hook replaces that of
 * its base, so a config that has none is not given one: the base's is wrapped instead.
 */
export function withMarkdownHook(exported: Exported, setUp: Hook): Exported {
  return changed(exported, (config) => {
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
function changed(exported: Exported, change: (config: Config) => Config): Exported {
  if (typeof exported === 'function') return async (...args) => change(await exported(...args));
  return 'then' in exported ? exported.then(change) : change(exported);
}
