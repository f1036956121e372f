import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { UserConfig } from 'tsdown';
import { library } from '../../tsdown.base.ts';

/**
 * The block parser needs a few small functions of markdown-it's `utils.mjs`, and shares that module
 * with chunks that need its tables of entities. With a copy of its own, it starts without them.
 */
const slimBlockParser: UserConfig['plugins'] = {
  name: 'slim-block-parser',
  resolveId: (id, importer) =>
    importer?.includes('rules_block') && id.endsWith('/utils.mjs') ? `${resolve(importer, '..', id)}?block` : null,
  load: (id) => (id.endsWith('?block') ? readFileSync(id.replace('?block', ''), 'utf8') : null),
};

/** Start-up is most of a run, and Node starts minified CommonJS soonest. What a run may not need is a chunk of its own. */
function command(name: string): UserConfig {
  return {
    entry: { [name]: `src/bin/${name}.ts` },
    outDir: 'dist/bin',
    format: 'cjs',
    minify: true,
    dts: false,
    plugins: [slimBlockParser],
    deps: { alwaysBundle: () => true, onlyBundle: false },
    outputOptions: { chunkFileNames: `${name}/[name].cjs` },
  };
}

export default [library({ index: 'src/index.ts' }), command('ruut'), command('ruut-md')];
