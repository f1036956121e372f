import { createRequire } from 'node:module';

/** The part of a Docusaurus plugin that is used here. */
interface DocusaurusPlugin {
  name: string;
  getClientModules(): string[];
  configureWebpack(): { module: { rules: { resource: RegExp; enforce: 'pre'; use: string[] }[] } };
}

/** Adds the stylesheet, and rebuilds a page when a file or folder that its blocks read changes. */
export default function ruutDocusaurus(): DocusaurusPlugin {
  const { resolve } = createRequire(import.meta.url);
  return {
    name: 'remark-ruut',
    getClientModules: () => [resolve('@ruut/core/style.css')],
    configureWebpack: () => ({
      // Docusaurus takes a rule with such a `test` for that of a content plugin, and wants its `include`.
      module: { rules: [{ resource: /\.mdx?$/i, enforce: 'pre', use: [resolve('./loader.js')] }] },
    }),
  };
}
