import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { RuutError } from '@ruut/core';
import { quote } from '@ruut/core/internal';
import { type DevServer, type DrawnPages, drawnPages } from './astro/pages.ts';
import { satteriPlugin } from './astro/satteri.ts';
import { refuseUndrawn } from './astro/undrawn.ts';
import { unifiedPlugin } from './astro/unified.ts';
import type { Options } from './plugin.ts';

/** The parts of Astro's hooks that are used here. */
interface Integration {
  name: string;
  hooks: {
    'astro:config:setup'(context: ConfigSetup): void;
    'astro:config:done'(context: { config: Config }): void;
    'astro:server:setup'(context: DevServer): void;
    'astro:build:start'(): void;
  };
}

interface ConfigSetup {
  command: string;
  config: Config;
  updateConfig(config: object): unknown;
  injectScript(stage: 'page-ssr', code: string): void;
}

interface Config {
  cacheDir: URL;
  /** Has a `processor` from Astro 6.4 on. */
  markdown: object;
}

interface Processor {
  name: string;
  options: Record<string, unknown>;
}

/** For each supported processor, by name: the option that lists its plugins, and our plugin for it. */
type Plugins = Map<string, { list: string; plugin: object }>;

/**
 * Draws the blocks of an Astro site, adds the stylesheet, draws pages again when what their blocks read has changed,
 * and fails the build on a bad block. The options are the plugin's, but under Sätteri `samples` is on by default.
 */
export default function ruutAstro(given?: Options): Integration {
  const options = given ?? {};
  let usesSatteri = false;
  let isDev = false;
  let pages: DrawnPages;
  let plugins: Plugins;

  return {
    name: 'remark-ruut',
    hooks: {
      'astro:config:setup'({ command, config, updateConfig, injectScript }) {
        isDev = command === 'dev';
        // The dev server has a content cache of its own.
        pages = drawnPages(fileURLToPath(new URL(`ruut/${isDev ? 'dev' : 'build'}.log`, config.cacheDir)));
        // Astro empties its content cache only when the JSON of its config changes. Our plugin is part of the config,
        // so its JSON includes a stamp that changes whenever a file that a page has read does.
        const cacheKey = { toJSON: () => [options, pages.stamp()] };
        const satteri = Object.assign(satteriPlugin(options, pages.onPage), cacheKey);
        const unified = Object.assign(unifiedPlugin(options, pages.onPage), cacheKey);
        plugins = new Map([
          ['satteri', { list: 'mdastPlugins', plugin: satteri }],
          ['unified', { list: 'remarkPlugins', plugin: unified }],
        ]);

        const processor = processorOf(config);
        if (processor) addPlugin(processor, plugins);
        else updateConfig({ markdown: { remarkPlugins: [unified] } });
        updateConfig({ vite: { plugins: [refuseUndrawn(options, () => usesSatteri)] } });
        const stylesheet = createRequire(import.meta.url).resolve('@ruut/core/style.css');
        injectScript('page-ssr', `import ${JSON.stringify(stylesheet)};`);
      },

      // A later integration may have set another processor.
      'astro:config:done'({ config }) {
        const processor = processorOf(config);
        if (processor && !addPlugin(processor, plugins)) throw unknownProcessor(processor);
        usesSatteri = processor?.name === 'satteri';
      },

      // A build starts a server too, if NODE_ENV is not "production".
      'astro:server:setup'(devServer) {
        if (isDev) pages.follow(devServer);
      },

      // Astro 5 only logs the error of a `.md` page in a collection. It has drawn them all by now.
      'astro:build:start'() {
        if (pages.failures.length > 0) throw new Error(pages.failures.join('\n'));
      },
    },
  };
}

/** Returns whether the processor has a plugin of ours now. */
function addPlugin({ name, options }: Processor, plugins: Plugins): boolean {
  const ours = plugins.get(name);
  const list = ours && options[ours.list];
  if (!ours || !Array.isArray(list)) return false;
  if (!list.includes(ours.plugin)) list.push(ours.plugin);
  return true;
}

function processorOf({ markdown }: Config): Processor | undefined {
  return (markdown as { processor?: Processor }).processor;
}

function unknownProcessor({ name }: Processor): RuutError {
  return new RuutError(
    'usage',
    `remark-ruut has no plugin for the Markdown processor ${quote(name)}, so no block would be drawn or checked; ` +
      'set markdown.processor to satteri() or unified()',
  );
}
