import type { UserConfig } from 'tsdown';

/** A package's ESM build. Core stays a dependency, though `paths` in tsconfig.json leads to its source. */
export function library(entry: Record<string, string>, more: UserConfig = {}): UserConfig {
  return { entry, fixedExtension: false, dts: true, deps: { neverBundle: [/^@ruut\/core/] }, ...more };
}

/** The plugins each carry a copy, as their users cannot import from a package that they did not install. */
export const stylesheet = ['../core/src/style.css'];
