// Node's module hooks for our TypeScript sources. Node can strip types by itself only from version 22 on, and never
// under node_modules, where an install from git puts them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'oxc-transform';

const CORE = new URL('../packages/core/src/', import.meta.url);

/** Does what `paths` in tsconfig.json does: `@ruut/core/node` is node/index.ts, and `…/internal/disk` is that file. */
export function resolve(specifier, context, next) {
  const [isCore, entry = '.'] = /^@ruut\/core(?:\/(.+))?$/.exec(specifier) ?? [];
  if (!isCore) return next(specifier, context);
  return next(new URL(entry.includes('/') ? `${entry}.ts` : `${entry}/index.ts`, CORE).href, context);
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const file = fileURLToPath(url);
  const { code, errors } = transformSync(file, readFileSync(file, 'utf8'));
  if (errors.length > 0) throw new SyntaxError(errors[0].codeframe ?? errors[0].message);
  return { format: 'module', source: code, shortCircuit: true };
}
