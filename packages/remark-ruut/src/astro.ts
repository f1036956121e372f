import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Dependencies } from '@ruut/core/node';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { Ledger } from './astro/ledger.ts';
import remarkRuut, { type Options } from './plugin.ts';

/** The parts of Astro's hooks that are used here. */
interface Integration {
  name: string;
  hooks: {
    'astro:config:setup'(context: ConfigSetup): void;
    'astro:server:setup'(context: ServerSetup): void;
    'astro:build:start'(): void;
  };
}

interface ConfigSetup {
  command: string;
  config: { cacheDir: URL };
  updateConfig(config: object): unknown;
  injectScript(stage: 'page-ssr', code: string): void;
}

interface ServerSetup {
  server: { watcher: Watcher };
  refreshContent?: ((options: object) => Promise<void>) | undefined;
}

interface Watcher {
  add(paths: string[]): unknown;
  on(event: 'all', listener: (event: string, path: string) => void): unknown;
  emit(event: 'change', path: string): unknown;
}

/**
 * Adds the remark plugin and its stylesheet to an Astro site, draws pages again when what their
 * blocks read has changed, and fails the build on a bad block. The options are the plugin's.
 */
export default function ruutAstro(options?: Options): Integration {
  const failures: string[] = [];
  const pagesThatRead = new Set<string>();
  let ledger: Ledger;
  let watcher: Watcher | undefined;

  function recordingPlugin(this: unknown): (tree: Root, file: VFile) => void {
    const draw = remarkRuut.call(this, options);
    return (tree, file) => {
      try {
        draw(tree, file);
      } catch (error) {
        failures.push((error as Error).message);
        ledger.recordFailure(file.path ?? '');
        throw error;
      } finally {
        const paths = Object.values((file.data.ruutDependencies ?? {}) as Dependencies).flatMap((set) => [...set]);
        for (const path of paths) ledger.record(path);
        if (paths.length > 0) pagesThatRead.add(file.path);
        watcher?.add(paths);
      }
    };
  }

  return {
    name: 'remark-ruut',
    hooks: {
      'astro:config:setup'({ command, config, updateConfig, injectScript }) {
        // The dev server has a content cache of its own.
        const name = `ruut/${command === 'dev' ? 'dev' : 'build'}.log`;
        ledger = new Ledger(fileURLToPath(new URL(name, config.cacheDir)));
        // Astro empties that cache when the JSON of its config changes, and has no other way to be told.
        const cacheKey = { toJSON: () => [options, ledger.stamp] };
        updateConfig({ markdown: { remarkPlugins: [[recordingPlugin, cacheKey]] } });
        const stylesheet = createRequire(import.meta.url).resolve('@ruut/core/style.css');
        injectScript('page-ssr', `import ${JSON.stringify(stylesheet)};`);
      },

      'astro:server:setup'({ server, refreshContent }) {
        watcher = server.watcher;
        watcher.add(ledger.paths);
        watcher.on('all', async (_, path) => {
          if (!ledger.hasChanged(path) && !ledger.hasChanged(dirname(path))) return;
          ledger.reset();
          // First, or browsers would reload with the old content, and miss the next call to reload while they do.
          await refreshContent?.({});
          // MDX and the pages outside collections are Vite's modules, and not in the content cache.
          for (const page of pagesThatRead) server.watcher.emit('change', page);
        });
      },

      // Astro only logs the error of a `.md` page in a collection. It has drawn them all by now.
      'astro:build:start'() {
        if (failures.length > 0) throw new Error(failures.join('\n'));
      },
    },
  };
}
