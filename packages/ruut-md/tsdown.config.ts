import type { UserConfig } from 'tsdown';
import { counting, library } from '../../tsdown.base.ts';
import { deferLateChunks, lateGroups, slimBlockParser } from './build/late-chunks.ts';
import { licenceNotices } from './build/licences.ts';

/** Node starts minified CommonJS soonest. */
function command(name: string): UserConfig {
  return {
    entry: { [name]: `src/bin/${name}.ts` },
    outDir: 'dist/bin',
    format: 'cjs',
    minify: true,
    dts: false,
    plugins: [counting, slimBlockParser, deferLateChunks, licenceNotices(`${name}/LICENSES.txt`)],
    deps: { alwaysBundle: () => true, onlyBundle: false },
    inputOptions: { resolve: { mainFields: ['module', 'main'] }, preserveEntrySignatures: 'allow-extension' },
    outputOptions: {
      chunkFileNames: `${name}/[name].cjs`,
      codeSplitting: { includeDependenciesRecursively: false, groups: lateGroups },
    },
  };
}

export default [library({ index: 'src/index.ts' }), command('ruut'), command('ruut-md')];
