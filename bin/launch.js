// An install from git has nothing built, so its bins run the TypeScript sources.
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';

const source = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url));

export function launch(command) {
  const alias = {
    '@ruut/core/html': source('core/src/html/index.ts'),
    '@ruut/core/internal': source('core/src/internal'),
    '@ruut/core/node': source('core/src/node/index.ts'),
    '@ruut/core': source('core/src/index.ts'),
  };
  return createJiti(import.meta.url, { alias }).import(source(`ruut-md/src/bin/${command}.ts`));
}
