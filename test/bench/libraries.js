// Calls within one process, once the code is warm.
import assert from 'node:assert';
import { pathToFileURL } from 'node:url';
import { renderText } from '@ruut/core';
import MarkdownIt from 'markdown-it';
import markdownItRuut from 'markdown-it-ruut';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkRuut from 'remark-ruut';
import { unified } from 'unified';
import { fence } from '../support/files.js';
import { section, times, treeOf } from './inputs.js';
import { compare, peer } from './measure.js';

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

/** @param make gives a host's render function, with the plugin or without. */
function overhead(make) {
  const page = times(12, (index) => section(index) + fence('ts', 'const a = 1;')).join('');
  const [withPlugin, without] = [make(true), make(false)];
  assert.match(withPlugin(fence('ruut', 'a (b)')), /└── b/);
  const expected = without(page);
  const check = (html) => assert(html === expected, 'the plugin changed a page');
  return compare(2001, { work: () => withPlugin(page), check }, { work: () => without(page), check });
}

function remark(plugin) {
  const processor = unified()
    .use(remarkParse)
    .use(plugin ? [remarkRuut] : [])
    .use(remarkRehype)
    .use(rehypeStringify);
  return (page) => processor.processSync(page).value;
}

function markdownIt(plugin) {
  const md = plugin ? new MarkdownIt().use(markdownItRuut) : new MarkdownIt();
  return (page) => md.render(page);
}

export const libraryRows = [
  { name: 'renderText of 100,000 nodes, over array-treeify', must: 1, goal: 0.7, measure: drawLargeTree },
  { name: 'remark with the plugin, over without', must: 1.03, goal: 1.01, measure: () => overhead(remark) },
  { name: 'markdown-it with the plugin, over without', must: 1.03, goal: 1.01, measure: () => overhead(markdownIt) },
];
