import type { UserConfig } from 'tsdown';
import { library } from '../../tsdown.base.ts';

/** Start-up is most of a run, and Node starts minified CommonJS soonest. What a run may not need is a chunk of its own. */
function command(name: string): UserConfig {
  return {
    entry: { [name]: `src/bin/${name}.ts` },
    outDir: 'dist/bin',
    format: 'cjs',
    minify: true,
    dts: false,
    deps: { alwaysBundle: () => true, onlyBundle: false },
    outputOptions: { chunkFileNames: `${name}/[name].cjs` },
  };
}

export default [library({ index: 'src/index.ts' }), command('ruut'), command('ruut-md')];
