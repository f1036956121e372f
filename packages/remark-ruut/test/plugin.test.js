import { evaluate } from '@mdx-js/mdx';
import * as runtime from 'preact/jsx-runtime';
import { render } from 'preact-render-to-string';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import remarkRuut from 'remark-ruut';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { fence, lines, project } from '../../../test/support/files.js';

const process = (file, options) =>
  unified().use(remarkParse).use(remarkFrontmatter).use(remarkRuut, options).use(remarkStringify).processSync(file);

test("gives an ordinary code block, with the host's words and the highlighted lines", () => {
  const { value } = process(fence('ruut title="A b" {1} style=compact showLineNumbers', 'a (b, **c**)'));
  expect(value).toBe(fence('text title="A b" {1,3} showLineNumbers', 'a', '├─ b', '└─ c'));
});

test('takes defaults, which a block overrides', () => {
  const { value } = process(fence('ruut', 'a (b)') + fence('ruut root-lines=false', 'a (b)'), { rootLines: true });
  expect(value).toBe(`${fence('text', '└── a', '    └── b')}\n${fence('text', 'a', '└── b')}`);
});

test('does not take a default template for a sign of jsonprop', () => {
  expect(process(fence('ruut', '{a: {b: 0}}'), { template: '{id}' }).value).toBe(fence('text', 'a', '└── b'));
});

test('draws a block that another plugin has made, and decodes its words no second time', () => {
  const block = { type: 'code', lang: 'ruut', meta: 'template={id}&amp;', value: '{id: 1}' };
  const tree = unified()
    .use(remarkRuut)
    .runSync({ type: 'root', children: [block] });
  expect(tree.children[0].value).toBe('1&amp;');
});

test('writes an HTML tree back as Markdown', () => {
  expect(process(fence('ruut output=html', 'a')).value).toMatch(/^<figure class="ruut">.*<\/figure>\n$/);
});

test('fails with every error of the page', () => {
  const value = lines('---', 'a: 1', '---') + fence('ruut', 'a (') + fence('ruut depth=x', 'a');
  expect(() => process({ value, path: 'page.md' })).toThrow(/^page\.md:5:3: .*page\.md:7:9: /s);
});

test("with onError: 'warn', keeps a bad block and draws the others", () => {
  const { value, messages } = process(fence('ruut', 'a (') + fence('ruut', 'b'), { onError: 'warn' });
  expect(value).toBe(`${fence('ruut', 'a (')}\n${fence('text', 'b')}`);
  expect(messages).toMatchObject([{ line: 2, column: 3, source: 'remark-ruut', fatal: false }]);
});

test("places a message about a block's file at the block, and names the file", () => {
  const path = project({ 'bad.ruut': 'a,\nb,\nc,\nd (' }).path('page.md');
  const page = { path, value: `Text\n\n${fence('ruut file=bad.ruut')}` };
  const expected = { line: 3, column: 1, reason: expect.stringContaining('bad.ruut:4:3: this "(" is never closed') };
  expect(process(page, { onError: 'warn' }).messages).toMatchObject([expected]);
  expect(() => process(page)).toThrow(expect.objectContaining(expected));
});

test("warns of a near miss, but not of a host's keys", () => {
  const { messages } = process(fence('ruut fromat=json title=x lines=1 wrap frame=none ins={1} filename=a live', 'a'));
  expect(messages.map(({ reason }) => reason)).toEqual(['"fromat" is not an option; did you mean "format"?']);
});

test.each(['dir=src', 'verify=src'])(
  'warns at the word of an ignore pattern that starts above the folder of %s',
  (meta) => {
    const path = project({ 'src/a.ts': '', 'src/old/b.ts': '' }).path('page.md');
    const { messages } = process({ path, value: fence(`ruut ignore=src/old ${meta}`, 'a.ts') });
    expect(messages).toMatchObject([{ line: 1, column: 9, reason: expect.stringContaining('so write "/old"') }]);
  },
);

test('warns once of a default ignore pattern that can match nothing', () => {
  const processor = unified().use(remarkParse).use(remarkRuut, { ignore: 'a|b' }).use(remarkStringify);
  const warnings = () => processor.processSync(fence('ruut', 'a')).messages.map(({ reason }) => reason);
  expect(warnings()).toEqual([expect.stringMatching(/^in the plugin's options, the ignore pattern "a\|b" matches/)]);
  expect(warnings()).toEqual([]);
});

test('rejects bad options when it is set up', () => {
  expect(() => process('', { onError: 'ignore' })).toThrow('use one of fail, warn');
});

test('reports what it read', () => {
  const { path } = project({ 'tree.ruut': 'a', 'src/lib/a.ts': '' });
  const { data } = process({ path: path('page.md'), value: fence('ruut file=tree.ruut') + fence('ruut dir=src') });
  expect(data.ruutDependencies).toEqual({
    files: new Set([path('tree.ruut')]),
    folders: new Set([path('src'), path('src/lib')]),
    missing: new Set([path('.gitignore'), path('.gitmodules')]),
  });
});

test("starts from the file's cwd, which is also the root where no .git marks one", () => {
  const cwd = project({ '../plain/src/a.ts': '' }).path('../plain');
  expect(process({ cwd, path: 'docs/page.md', value: fence('ruut dir=../src') }).value).toContain('└── a.ts');
  expect(process({ cwd, value: fence('ruut dir=src') }).value).toContain('└── a.ts');
});

describe.each(['md', 'mdx'])('plain MDX, in %s format', (format) => {
  test.each(['', 'output=html', 'links=/x'])('keeps labels as text with "%s"', async (meta) => {
    const page = await evaluate(fence(`ruut ${meta}`, 'a ({x}, <Y />)'), {
      ...runtime,
      format,
      remarkPlugins: [remarkRuut],
    });
    const html = render(runtime.jsx(page.default, {}));
    expect(html).toMatch(/\{x\}.*&lt;Y \/>/s);
    expect(html.includes('<details open>')).toBe(meta === 'output=html');
  });
});
