/**
 * A value that all the copies of this package in a process share. A variable of a module would not do: Docusaurus,
 * Astro and the bundlers each load the site's config and its plugins with separate copies of our modules.
 */
export function processWide<T>(name: string, initial: T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  const key = Symbol.for(`remark-ruut.${name}`);
  globals[key] ??= initial;
  return globals[key];
}
