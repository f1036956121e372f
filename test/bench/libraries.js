// Calls within one process, once the code is warm.
import assert from 'node:assert';
import { pathToFileURL } from 'node:url';
import { renderText } from '@ruut/core';
import MarkdownIt from 'markdown-it';
import markdownItRuut from 'markdown-it-ruut';
import rehypeStringify from 'rehype-stringify';
import codeImport from 'remark-code-import';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkRuut from 'remark-ruut';
import { unified } from 'unified';
import { fence } from '../support/files.js';
import { section, times, treeOf } from './inputs.js';
import { compare, peer, workFolder } from './measure.js';

/** V8 joins strings lazily. A search makes it finish. */
const flattened = (text) => (/\0/.test(text) ? '' : text);

async function drawLargeTree() {
  const { treeify } = await import(pathToFileURL(peer('array-treeify/dist/index.js')));
  const root = treeOf(100_000);
  const toArray = ({ label, children }) => (children ? [label, children.flatMap(toArray)] : [label]);
  const array = toArray(root);
  const expected = treeify(array);
  const check = (text) => assert(text === expected, 'the drawings differ');
  return compare(
    101,
    { work: () => flattened(renderText(root, { style: 'compact' })), check },
    { work: () => flattened(treeify(array)), check },
  );
}

/** A page that has code blocks, but no tree and no sample. */
function overhead(host, plugin) {
  const page = times(12, (index) => section(index) + fence('ts title="a.ts" {1}', 'const a = 1;')).join('');
  const [withPlugin, without] = [host(plugin, { samples: true }), host()];
  assert.match(withPlugin(fence('ruut', 'a (b)')), /└── b/);
  assert.throws(() => withPlugin(fence('ts file=gone.ts')), /gone\.ts/);
  const expected = without(page);
  const check = (html) => assert(html === expected, 'the plugin changed a page');
  return compare(2001, { work: () => withPlugin(page), check }, { work: () => without(page), check });
}

/**
 * Each page has 12 files of its own, and takes a range of the last. Only the plugins are timed: parsing the pages
 * is the same for both, and takes so much longer that it would hide any difference.
 */
function drawSamples() {
  const code = (name) => times(30, (line) => `export const line${line} = compute('${name}');\n`).join('');
  const sources = times(500, (page) => times(12, (file) => `src/${page}/${file}.ts`));
  const folder = workFolder({ 'docs/': '', ...Object.fromEntries(sources.flat().map((name) => [name, code(name)])) });
  const sample = (name, index) => section(index) + fence(`ts file=../${name}${index === 11 ? '#L3-L9' : ''}`);
  const pages = sources.map((names, page) => ({
    path: `${folder}/docs/${page}.md`,
    value: names.map(sample).join(''),
  }));
  const parsed = pages.map((page) => unified().use(remarkParse).parse(page));
  const linesShown = (name, index) =>
    code(name)
      .split('\n')
      .slice(...(index === 11 ? [2, 9] : [0, -1]));
  const expected = sources.map((names) => names.map((name, index) => linesShown(name, index).join('\n')));
  const samplesOf = ({ children }) => children.flatMap(({ type, value }) => (type === 'code' ? value : []));

  function contender(plugin, options) {
    const processor = unified().use(plugin, options);
    let trees;
    return {
      prepare: () => (trees = structuredClone(parsed)),
      work: () => trees.map((tree, page) => processor.runSync(tree, pages[page])),
      check: (filled) => assert.deepEqual(filled.map(samplesOf), expected),
    };
  }
  return compare(11, contender(remarkRuut, { samples: true }), contender(codeImport, { rootDir: folder }));
}

function remark(plugin, options) {
  const processor = unified().use(remarkParse).use(plugin, options).use(remarkRehype).use(rehypeStringify);
  return (page) => processor.processSync(page).value;
}

function markdownIt(plugin, options) {
  const md = plugin ? new MarkdownIt().use(plugin, options) : new MarkdownIt();
  return (page) => md.render(page);
}

export const libraryRows = [
  { name: 'renderText of 100,000 nodes, over array-treeify', must: 1, goal: 0.7, measure: drawLargeTree },
  { name: '500 pages of 12 samples in remark, over remark-code-import', must: 1, measure: drawSamples },
  {
    name: 'remark with the plugin and samples on, over without',
    must: 1.03,
    goal: 1.01,
    measure: () => overhead(remark, remarkRuut),
  },
  {
    name: 'markdown-it with the plugin and samples on, over without',
    must: 1.03,
    goal: 1.01,
    measure: () => overhead(markdownIt, markdownItRuut),
  },
];
