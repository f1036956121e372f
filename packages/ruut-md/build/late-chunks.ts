// Node compiles all of a file that it loads, and that is most of a short run. So the commands load a module that few
// runs need only when one of its exports is first used. That about halves the time for one README.
//
// `import()` cannot do this job: apart from --audit, --watch and the diff, these modules are needed in the middle of
// synchronous code. Nor can the sources call `require`, because they are also built as the library, which is ESM.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { UserConfig } from 'tsdown';

/**
 * Modules that most runs do not need, by the name of their chunk. The first pattern that matches a
 * module's path takes it. All other modules load at the start.
 *
 * Size is not all that counts: one regular expression with `\p{L}` costs as much as several kilobytes of other code.
 *
 * A late module must not be used while another one loads, as in `const FILTERS = { section: selectSection }`: that
 * would load it at the start after all. test/cli/start.test.js shows which chunks a run loads.
 */
const LATE_CHUNKS = {
  audit: /src\/audit\/|src\/cli\/audit/,
  html: /core\/src\/html\/|\/(?:parse-xml|hast-util-|property-information|stringify-entities|character-entities-|html-void-|\w+-separated-tokens|zwitch|ccount)/,
  advice: /src\/node\/not-found|src\/directives\/markers\/moved-range/,
  trees:
    /core\/src\/(?:block\/draw|(?!block\/|internal\/|node\/|select\/|options\/(?:check|declaration|ignore))[\w-]+\/)|\/ignore\/|src\/directives\/(?:markers\/draw|scope\/tree)/,
  json5: /\/json5\//,
  width: /\/fast-string-/,
  entities: /\/(?:entities|mdurl|uc\.micro)\/|common\/utils\.mjs$/,
  headings:
    /\/markdown-it\/(?!lib\/(?:rules_block\/|parser_block|ruler|token|common\/))|\/(?:linkify-it|punycode\.js|github-slugger)\//,
  blocks: /\/markdown-it\/lib\/(?!common\/html_re)|src\/markdown\/(?:parser|indented|block-lines)/,
  script: /src\/markdown\/mdx\/(?:script|statements)|\/acorn(?:-jsx)?\//,
  mdx: /src\/markdown\/(?:mdx\/|html)/,
  included:
    /src\/(?:markdown\/(?:included\/|anchors|bare-urls|contents|definitions|heading|hidden|ids|link|math|prose|toc)|expander\/(?:definitions|statements)|filters\/section)/,
  asciidoc: /src\/(?:directives\/asciidoc\/|expander\/asciidoc)/,
  templates: /src\/(?:directives\/(?:fences|includes\/(?:fill|read)|scope\/attributes)|filters\/tags)/,
  help: /src\/cli\/help/,
  config: /src\/config\/read|\/smol-toml\//,
  globs: /src\/run\/files\/(?:globs|ignored|links)|\/(?:tinyglobby|fdir|picomatch|brace-expansion|balanced-match)\//,
  watch: /src\/run\/watch/,
  diff: /src\/run\/diff|src\/cli\/(?:check|command-line|shell-word|formatter-hint)|\/diff\//,
  samples: /core\/src\/block\/sample\/(?!options)/,
  regions: /src\/select\/region\//,
  symbols: /src\/select\/symbol\//,
  passages: /src\/select\/passages\//,
  commands: /src\/filters\/match|src\/expander\/shell/,
};

export const lateGroups = Object.entries(LATE_CHUNKS).map(([chunk, pattern]) => ({
  name: `late-${chunk}`,
  test: (id: string) => pattern.test(id.replaceAll('\\', '/')),
}));

/**
 * Makes the `require` of a late chunk wait until one of its exports is used, so that the sources keep plain imports.
 * The bundler writes `const a = require('./late-a.cjs')`, and `a.draw(…)` at each use; `a` becomes a proxy.
 * It also writes a bare `require` for a chunk's side effects, which ours do not have.
 */
export const deferLateChunks: UserConfig['plugins'] = {
  name: 'defer-late-chunks',
  renderChunk: (code) =>
    code
      .replace(/^require\(['"].*\/late-\w+\.cjs['"]\);$/gm, '')
      .replace(
        /require\(['"].*\/late-\w+\.cjs['"]\)/g,
        '((m) => new Proxy({}, { get: (_, name) => (m ??= $&)[name] }))()',
      ),
};

/**
 * The block parser needs a few small functions of markdown-it's `utils.mjs`, and shares that module
 * with chunks that need its tables of entities. With a copy of its own, it starts without them.
 */
export const slimBlockParser: UserConfig['plugins'] = {
  name: 'slim-block-parser',
  resolveId: (id, importer) =>
    importer?.includes('rules_block') && id.endsWith('/utils.mjs') ? `${resolve(importer, '..', id)}?block` : null,
  load: (id) => (id.endsWith('?block') ? readFileSync(id.replace('?block', ''), 'utf8') : null),
};
