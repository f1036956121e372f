import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { UserConfig } from 'tsdown';

const CHECKED_CORE = fileURLToPath(new URL('build/checked-core.ts', import.meta.url));

/** `pnpm coverage` names a folder here, and gets a build that counts the lines that run. */
const { COVERAGE_COUNTS } = process.env;
export const counting: UserConfig['plugins'] = COVERAGE_COUNTS
  ? (await import('./scripts/coverage/instrument.js')).countInto(COVERAGE_COUNTS)
  : [];

/** A package's ESM build. Core stays a dependency, though `paths` in tsconfig.json leads to its source. */
export function library(entry: Record<string, string>, more: UserConfig = {}): UserConfig {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return {
    entry,
    fixedExtension: false,
    dts: true,
    define: { THIS_PACKAGE: JSON.stringify({ name, version }) },
    plugins: [counting, externalCore],
    ...more,
  };
}

const externalCore: UserConfig['plugins'] = {
  name: 'external-core',
  resolveId: {
    order: 'pre',
    handler(id, importer = '') {
      if (!id.startsWith('@ruut/core')) return null;
      const isChecked = id === '@ruut/core/internal' && !/(?:checked-core|\.d)\.ts$/.test(importer);
      return isChecked ? CHECKED_CORE : { id, external: true };
    },
  },
};

/** The plugins each carry a copy, as their users cannot import from a package that they did not install. */
export const stylesheet = ['../core/src/style.css'];
