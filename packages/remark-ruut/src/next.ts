import { randomUUID } from 'node:crypto';
import { RUN_VARIABLE } from './dependencies.ts';

const LOADER = 'remark-ruut/loader';

/** The part of a Next config that is extended here. */
interface Config {
  outputFileTracingRoot?: string;
  turbopack?: { root?: string; rules?: Record<string, Rule | Rule[]> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

interface Rule {
  loaders?: (string | { loader: string; options?: object })[];
}

interface WebpackConfig {
  module: { rules: unknown[] };
}

/**
 * Makes Next build a page again when a file or folder that its blocks read changes. Wrap it around the config that has
 * the MDX loader: `withRuut(withMDX(config))`. The config may be an object, a promise or a function, and keeps its form.
 */
export function withRuut<T extends object>(config: T): T {
  if (typeof config === 'function')
    return ((...args: unknown[]) => withRuut(Reflect.apply(config, undefined, args) as object)) as T;
  return ('then' in config ? Promise.resolve<object>(config).then(withRuut) : extended(config)) as T;
}

function extended(config: Config): Config {
  const { outputFileTracingRoot, turbopack, webpack } = config;
  process.env[RUN_VARIABLE] ??= randomUUID();
  // Where the config names no root, Next picks the site's folder or one above it.
  const root = outputFileTracingRoot ?? turbopack?.root ?? '.';
  const rules = Object.entries(turbopack?.rules ?? {}).map(([glob, rule]) => [
    glob,
    Array.isArray(rule) ? rule.map((each) => withLoader(each, root)) : withLoader(rule, root),
  ]);
  return {
    ...config,
    ...(turbopack && { turbopack: { ...turbopack, rules: Object.fromEntries(rules) } }),
    webpack(given: WebpackConfig, context: unknown): WebpackConfig {
      given.module.rules.push({ test: /\.mdx?$/i, enforce: 'pre', loader: LOADER });
      return webpack ? webpack(given, context) : given;
    },
  };
}

/** Turbopack runs each rule in a process of its own, so ours has to join the rule that compiles MDX. */
function withLoader(rule: Rule, turbopackRoot: string): Rule {
  const { loaders = [] } = rule;
  const compilesMdx = loaders.some((item) => (typeof item === 'string' ? item : item.loader).includes('mdx'));
  return compilesMdx ? { ...rule, loaders: [...loaders, { loader: LOADER, options: { turbopackRoot } }] } : rule;
}
