// A user of remark-code-import swaps the plugin and changes no page.
import codeImport from 'remark-code-import';
import remarkParse from 'remark-parse';
import remarkRuut from 'remark-ruut';
import { unified } from 'unified';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fence, lines, project } from '../../../test/support/files.js';

const SOURCE = lines(
  'class Cart {',
  '  // #region total',
  '  total() {',
  '',
  '    return this.sum < 0 && "<b>";  ',
  '  }',
  '  // #endregion',
  '}',
);
const FILES = {
  'site/docs/cart.js': SOURCE,
  'site/docs/two words.js': SOURCE,
  'site/docs/C#/cart.cs': SOURCE,
  'site/docs/[id]/(shop)/{a}&b=c.js': SOURCE,
  'site/docs/unended.js': SOURCE.trimEnd(),
  'site/docs/padded.js': `\n\n${SOURCE}\n\n`,
  'site/docs/tabs.go': lines('\tif a {', '\t\tb()', '\t}'),
  'site/docs/part.md': lines('---', 'title: A', '---', '<!--{ cart.js }-->', fence('js file=gone.js')),
  'site/src/main.js': lines('inSite();', 'second();'),
  'src/main.js': lines('inProject();', 'second();'),
  '../outside.js': lines('outside();'),
};

/** A project whose `site` is the working folder, and what each plugin puts in the first fence of a page there. */
function setUp() {
  const { path } = project(FILES);
  const before = process.cwd();
  process.chdir(path('site'));
  onTestFinished(() => process.chdir(before));

  const textFrom = (plugin) => async (value, options) => {
    const processor = unified().use(remarkParse).use(plugin, options);
    const file = { value, path: path('site/docs/page.md') };
    const tree = processor.parse(file);
    await processor.run(tree, file);
    return tree.children[0].value;
  };
  return { path, theirs: textFrom(codeImport), ours: textFrom(remarkRuut) };
}

const SPELLINGS = [
  'file=./cart.js',
  'file=cart.js',
  'file=../src/main.js',
  'file=<rootDir>/src/main.js',
  'file=<rootDir>/src/main.js#L2',
  'file=./cart.js#L3',
  'file=./cart.js#L3-L6',
  'file=./cart.js#L3-L3',
  'file=./cart.js#L4-L6',
  'file=./cart.js#L2-L4',
  'file=./cart.js#L1-L8',
  'file=./cart.js#L3-',
  'file=./cart.js#L8-',
  'file=./cart.js#L0-L2',
  'file=./cart.js#',
  'file=./two\\ words.js',
  'file=./two\\ words.js#L3-L6 title="Two words"',
  'file=./C#/cart.cs',
  'file=./C#/cart.cs#L3',
  'file=./[id]/(shop)/{a}&b=c.js',
  'title="A cart" {1,3} file=./cart.js showLineNumbers',
  'file=./unended.js',
  'file=./unended.js#L7-',
  'file=./padded.js',
  'file=./padded.js#L9-',
  'file=./tabs.go',
  'file=./part.md',
];

describe.each([
  ['no option', {}, true],
  ['async', { async: true }, true],
  ['removeRedundantIndentations', { removeRedundantIndentations: true }, { dedent: true }],
])('with %s', (_, options, samples) => {
  test.each(SPELLINGS)('%s gives the same text', async (meta) => {
    const { ours, theirs } = setUp();
    const page = fence(`js ${meta}`, 'an old copy');
    const expected = await theirs(page, options);
    expect(expected).not.toBe('an old copy');
    expect(await ours(page, { samples })).toBe(expected);
  });
});

test('rootDir is an option of samples', async () => {
  const { ours, theirs, path } = setUp();
  const [page, rootDir] = [fence('js file=<rootDir>/src/main.js#L1'), path('.')];
  expect(await theirs(page, { rootDir })).toBe('inProject();');
  expect(await ours(page, { samples: { rootDir } })).toBe('inProject();');
});

test('allowImportingFromOutside needs no option inside the project, and root outside it', async () => {
  const { ours, theirs, path } = setUp();
  const [inside, outside] = [fence('js file=../../src/main.js'), fence('js file=../../../outside.js')];
  const allowed = { allowImportingFromOutside: true };
  expect(await ours(inside, { samples: true })).toBe(await theirs(inside, allowed));
  await expect(ours(outside, { samples: true })).rejects.toThrow('outside');
  expect(await ours(outside, { samples: true, root: path('..') })).toBe(await theirs(outside, allowed));
});

test('preserveTrailingNewline has no counterpart, and differs by that line end alone', async () => {
  const { ours, theirs } = setUp();
  const page = fence('js file=./cart.js');
  expect(`${await ours(page, { samples: true })}\n`).toBe(await theirs(page, { preserveTrailingNewline: true }));
});

test.each([
  ['a range past the end', '#L7-L20'],
  ['a reversed range', '#L6-L3'],
  ['an empty sample', '#L4'],
])('%s passes there, and is an error here', async (_, range) => {
  const { ours, theirs } = setUp();
  const page = fence(`js file=./cart.js${range}`);
  await expect(theirs(page, {})).resolves.toBeTypeOf('string');
  await expect(ours(page, { samples: true })).rejects.toThrow('page.md:1:');
});
