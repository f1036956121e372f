import type { Dependencies } from '@ruut/core/node';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import remarkRuut, { type Options } from '../plugin.ts';
import type { OnPage } from './pages.ts';

/** An entry of `remarkPlugins`, for the unified processor and for an Astro that has no other. */
export function unifiedPlugin(options: Options, onPage: OnPage): () => (tree: Root, file: VFile) => void {
  return function (this: unknown) {
    const draw = remarkRuut.call(this, options);
    return (tree, file) => {
      let failure: Error | undefined;
      try {
        draw(tree, file);
      } catch (error) {
        failure = error as Error;
      }
      const dependencies = file.data.ruutDependencies as Dependencies | undefined;
      const message = onPage({ path: file.path, dependencies, failure });
      if (message) tree.children.unshift(message);
    };
  };
}
