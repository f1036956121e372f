import { createRequire } from 'node:module';
import { join, resolve as resolvePath } from 'node:path';
import { CONTENT_FOLDERS, type Content } from '@ruut/core/internal';
import { docusaurusSite } from './contents.ts';

/** The part of what Docusaurus tells a plugin that is used here. */
interface Context {
  siteDir: string;
  localizationDir: string;
  siteConfig: { presets?: unknown[]; plugins?: unknown[] };
}

interface ContentOptions {
  id?: string;
  path?: string;
}

/** The part of a Docusaurus plugin that is used here. */
interface DocusaurusPlugin {
  name: string;
  getClientModules(): string[];
  configureWebpack(): { module: { rules: { resource: RegExp; enforce: 'pre'; use: string[] }[] } };
}

/**
 * Adds the stylesheet, rebuilds a page when a file or folder that its blocks read changes, and tells
 * the remark plugin which pages are versions or translations of others.
 */
export default function ruutDocusaurus(context?: Context): DocusaurusPlugin {
  if (context) docusaurusSite.contents = contentsOf(context);
  const { resolve } = createRequire(import.meta.url);
  return {
    name: 'remark-ruut',
    getClientModules: () => [resolve('@ruut/core/style.css')],
    configureWebpack: () => ({
      // With `test` in place of `resource`, Docusaurus would take this for a content plugin's rule, and need `include`.
      module: { rules: [{ resource: /\.mdx?$/i, enforce: 'pre', use: [resolve('./loader.js')] }] },
    }),
  };
}

function contentsOf({ siteDir, localizationDir, siteConfig }: Context): Content[] {
  return Object.entries(CONTENT_FOLDERS).flatMap(([kind, folder]) =>
    // The `{}` stands for a preset or plugin that is given no options, and so uses the default folder.
    [...optionsOf(kind, siteConfig), {}].map(({ id = 'default', path = folder }: ContentOptions) => {
      const [prefix, suffix] = id === 'default' ? ['', ''] : [`${id}_`, `-${id}`];
      return {
        folder: resolvePath(siteDir, path),
        versions: kind === 'docs' ? join(siteDir, `${prefix}versioned_docs`) : undefined,
        translations: join(localizationDir, `docusaurus-plugin-content-${kind}${suffix}`),
      };
    }),
  );
}

/** From `['classic', { docs: options }]` among the presets, and `['content-docs', options]` among the plugins. */
function optionsOf(kind: string, { presets = [], plugins = [] }: Context['siteConfig']): ContentOptions[] {
  const ofPresets = presets.filter(Array.isArray).map(([, options]) => options?.[kind]);
  const ofPlugins = plugins.filter(Array.isArray).filter(([name]) => String(name).includes(`content-${kind}`));
  return [...ofPresets, ...ofPlugins.map(([, options]) => options)].filter(Boolean);
}
