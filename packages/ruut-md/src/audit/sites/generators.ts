// How each site generator reads a link. Paths in this table start at the site's folder, which holds its config.

/** What is known of a site before its pages are. */
interface SiteFolder {
  /** The values of a key in its config. */
  setting(key: string): string[];
  has(folder: string): boolean;
  isAtRoot: boolean;
}

export interface Generator {
  /** The names of its config. A folder that holds one of them is a site. */
  configs: string[];
  /** The folders of its pages, of which those that exist count. */
  pages(site: SiteFolder): string[];
  /** The folders whose files it serves as they are, from `/`. `top` is its first folder of pages. */
  statics(top: string): string[];
  /** The folder that each prefix of a link stands for. */
  aliases?: Record<string, string>;
  /** Set if `a.md` is served as `a/`, so that a URL which is left to the browser starts one folder deeper. */
  servesFolders?: true;
  /** Set if a link to the file of a page does not work. */
  hasOnlyRoutes?: true;
  /** Set if a page may use an image or another file from outside the site's folders. */
  bundles?: true;
  /** Set if `a.md`, but not `./a.md`, is also looked for at the top of the pages. */
  triesTop?: true;
  /** Set if a link must say `index.md` to reach a `README.md`. */
  renamesReadme?: true;
  /** Matches the top folder of a translation or an old version, which is a copy of the site's pages. */
  copy?: RegExp;
  /** The folder in which a translation finds what it lacks, where the name of a folder is its language. */
  firstLanguage?: string;
  /** The anchor of a heading, if it is not GitHub's. `repeat` is 1 for the second heading with that text. */
  anchor?(text: string, repeat: number): string;
}

const scripts = (stem: string): string[] =>
  ['js', 'ts', 'mjs', 'cjs', 'mts'].map((extension) => `${stem}.${extension}`);
const orElse = (values: string[], fallback: string): string[] => (values.length > 0 ? values.slice(0, 1) : [fallback]);
const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');

/** VitePress and VuePress turn punctuation into hyphens, where GitHub drops it. */
function vueAnchor(text: string, repeat: number): string {
  const words = withoutAccents(text)
    .toLowerCase()
    .split(/[\s!-/:-@[-`{-~“”‘’]+/);
  return words.filter(Boolean).join('-').replace(/^\d/, '_$&') + (repeat > 0 ? `-${repeat}` : '');
}

export const GENERATORS: Record<string, Generator> = {
  Docusaurus: {
    configs: scripts('docusaurus.config'),
    pages: ({ setting, has }) => [...setting('path'), has('docs') ? 'docs' : '../docs', 'blog', 'src/pages'],
    statics: () => ['static'],
    aliases: { '@site/': '.' },
    bundles: true,
    triesTop: true,
    copy: /^(?:i18n\/[^/]+\/[^/]+(?:\/current|\/version-[^/]+)?|[^/]*versioned_docs\/[^/]+)(?=\/)/,
  },
  VitePress: {
    configs: ['.vitepress'],
    pages: ({ setting }) => orElse(setting('srcDir'), '.'),
    statics: (top) => [`${top}/public`],
    bundles: true,
    anchor: vueAnchor,
  },
  VuePress: {
    configs: ['.vuepress'],
    pages: () => ['.'],
    statics: () => ['.vuepress/public'],
    aliases: { '@source/': '.' },
    bundles: true,
    anchor: vueAnchor,
  },
  Astro: {
    configs: scripts('astro.config'),
    pages: () => ['src/content/docs', 'src/pages', 'src/content'],
    statics: () => ['public'],
    servesFolders: true,
    hasOnlyRoutes: true,
    bundles: true,
  },
  MkDocs: {
    configs: ['mkdocs.yml', 'mkdocs.yaml'],
    pages: ({ setting }) => orElse(setting('docs_dir'), 'docs'),
    statics: () => [],
    servesFolders: true,
    firstLanguage: 'en',
    anchor(text, repeat) {
      const kept = withoutAccents(text)
        .toLowerCase()
        .replace(/[^\w\s-]/g, '');
      return kept.trim().replace(/[\s-]+/g, '-') + (repeat > 0 ? `_${repeat}` : '');
    },
  },
  mdBook: {
    configs: ['book.toml'],
    pages: ({ setting }) => orElse(setting('src'), 'src'),
    statics: () => [],
    renamesReadme: true,
  },
  Hugo: {
    configs: ['hugo.toml', 'hugo.yaml', 'config.toml'],
    pages: () => ['content/en', 'content'],
    statics: () => ['static', 'assets'],
    servesFolders: true,
    hasOnlyRoutes: true,
  },
  // Of these it is enough to know that their pages have routes. At the project root, most pages are not theirs.
  'Jekyll, Sphinx, Next and others': {
    configs: [
      ...['_config.yml', 'conf.py', '_sidebar.md', 'docs.json', 'mint.json', '.eleventy.js'],
      ...['next.config', 'nuxt.config', 'rspress.config', 'vocs.config', 'eleventy.config'].flatMap(scripts),
    ],
    pages: ({ isAtRoot }) => ['content/docs', 'content', 'docs/pages', 'pages', 'docs', ...(isAtRoot ? [] : ['.'])],
    statics: (top) => ['public', 'static', `${top}/public`, `${top}/../public`],
    bundles: true,
  },
};
