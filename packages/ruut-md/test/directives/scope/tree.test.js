// The judge of how a tree should look is the HTML block that a Markdown page gets.
import fc from 'fast-check';
import MarkdownIt from 'markdown-it-15';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { expand } from 'ruut-md';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { fence, lines, project } from '../../../../../test/support/files.js';
import { seeded } from '../../../../../test/support/seeded.js';
import { elementsOf, runMdx, textOf } from '../../markdown/mdx/support.js';
import { expanded } from '../../support.js';

const WORDS =
  '__init__.py·*·[a](b)·$·~·|·`·www.a.bc·https://a.bc·a@b.cd·:tada:·{a}·<b>·&amp;·\\·"·a· ·\n·[^1]·1.·- ·import ';
const label = fc
  .array(fc.constantFrom(...WORDS.split('·')), { minLength: 1, maxLength: 4 })
  .map((words) => `x${words.join('')}x`);
const tree = fc.tuple(label, label, label).map(([a, b, c]) => JSON.stringify({ [a]: { [b]: { [c]: {} } } }));
const filter = fc.constantFrom('json output=html', 'json links=.');

const RAW = { allowDangerousHtml: true };
const markdownIt = new MarkdownIt({ html: true, linkify: true });
const remark = unified().use([remarkParse, remarkGfm, remarkMath]).use(remarkRehype, RAW).use(rehypeStringify, RAW);
const tagsOf = (html) => Array.from(html.matchAll(/<(\w+)/g), ([, name]) => name.toLowerCase());
const textIn = (html) => html.replace(/<[^>]*>/g, '').replace(/&#?\w+;/g, markdownIt.utils.unescapeAll);
const treeIn = (html) => /<(figure|pre)\b.*<\/\1>/s.exec(html)[0];

/** Runs a test with a function that fills a page, and with the tags and text that the tree should have. */
function forAnyTree(check) {
  const { path, write } = project();
  const property = fc.asyncProperty(tree, filter, async (source, draw) => {
    write({ t: source });
    async function filled(page, name) {
      const { text, errors } = await expand(page.replace('@', draw), { path: path(name) });
      expect(errors).toEqual([]);
      expect((await expand(text, { path: path(name) })).text).toBe(text);
      return text;
    }
    const html = treeIn(await filled('<!--{ t | ruut: @ }-->\n<!--{ end }-->\n', 'judge.md'));
    await check(filled, { tags: tagsOf(html), text: textIn(html) });
  });
  return fc.assert(property, seeded(30));
}

test.each([
  ['lines of its own', '{/* ruut: t | ruut: @ */}\n{/* ruut: end */}\n'],
  ['JSX in a list', '- <Tabs>\n      {/* ruut: t | ruut: @ */}\n      {/* ruut: end */}\n  </Tabs>\n'],
  ['a fence', '```ruut @ file=t\n```\ntext\n'],
  ['a paragraph', '` $ {/* ruut: t | ruut: @ */}{/* ruut: end */}\n'],
  ['a table', '| a |\n| - |\n| {/* ruut: t \\| ruut: @ */}{/* ruut: end */} |\n'],
])('in MDX, a tree in %s compiles and keeps its text', (_, page) =>
  forAnyTree(async (filled, expected) => {
    const text = await filled(page, 'doc.mdx');
    const [root] = elementsOf(await runMdx(text, [remarkMath]), expected.tags[0]);
    expect({ tags: elementsOf(root).map(({ type }) => type.toLowerCase()), text: textOf(root) }).toEqual(expected);
  }),
);

test.each([
  ['a paragraph', 'a <!--{ t | ruut: @ }--><!--{ end }--> b\n'],
  ['a table', '| a |\n| - |\n| <!--{ t \\| ruut: @ }--><!--{ end }--> |\n'],
])('in Markdown, a tree in %s keeps its text', (_, page) =>
  forAnyTree(async (filled, expected) => {
    const text = await filled(page, 'doc.md');
    expect(text).not.toContain(':tada:');
    for (const html of [markdownIt.render(text), String(remark.processSync(text))].map(treeIn))
      expect({ tags: tagsOf(html), text: textIn(html) }).toEqual(expected);
  }),
);

test('a comment typed into a linked tree in MDX is kept', async () => {
  const files = { 'd/__init__.py': '', 'd/e/f.py': '' };
  const options = { name: 'doc.mdx', inPlace: true };
  const first = await expanded(lines('{/* ruut: d | ruut: links=. */}', '{/* ruut: end */}'), files, options);
  const second = await expanded(first.replace('</pre>', ' # a *note*</pre>'), files, options);
  expect(textOf(await runMdx(second)).trim()).toBe('d/\n├── e/\n│   └── f.py\n└── __init__.py  # a *note*');
  expect(await expanded(second, files, options)).toBe(second);
});

test('a tree in Markdown that an MDX page includes is converted with it', async () => {
  const files = { 'p.md': fence('ruut links=.', '__a__ (b (c))') };
  const page = await expanded('include::p.md[]\n', files, { name: 'doc.mdx' });
  expect(textOf(await runMdx(page))).toBe('__a__\n└── b\n    └── c');
});
