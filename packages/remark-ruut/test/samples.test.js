import fs from 'node:fs';
import { evaluate } from '@mdx-js/mdx';
import * as runtime from 'preact/jsx-runtime';
import { render } from 'preact-render-to-string';
import remarkParse from 'remark-parse';
import remarkRuut from 'remark-ruut';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { fence, lines, project } from '../../../test/support/files.js';

const OVEN = lines(
  "import { dial } from '../src/dial.js';",
  '',
  'export class Oven {',
  '  heat(degrees) {',
  '    // #region warm',
  '    const setting = dial(degrees);',
  '    // #region log',
  '    console.log(setting);',
  '    // #endregion',
  '    // #endregion',
  '    return setting;',
  '  }',
  '}',
);
const FILES = { 'src/oven.js': OVEN, 'docs/one.js': 'one();\n' };

/** Runs the plugin on `docs/page.md`, and gives the page's first code block. */
function draw(page, { samples = true, files, ...options } = {}, { root } = project({ ...FILES, ...files })) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkRuut, { samples, ...options });
  let file;
  const tree = processor.parse(page);
  processor.run(tree, { value: page, cwd: root, path: 'docs/page.md' }, (error, _, result) => {
    if (error) throw error;
    file = result;
  });
  const firstCode = (node) => (node.type === 'code' ? node : node.children?.map(firstCode).find(Boolean));
  const { lang, meta, value } = firstCode(tree);
  return { lang, meta, value, data: file.data, messages: file.messages };
}

const textOf = (words, options) => draw(fence(`js ${words}`), options).value;

describe('the path', () => {
  test.each([
    ['file=one.js', {}],
    ['file=./one.js', {}],
    ['file=/docs/one.js', {}],
    ['file=<rootDir>/docs/one.js', {}],
    ['file=\\<rootDir>/docs/one.js', {}],
    ['file=<rootDir>/one.js', { samples: { rootDir: 'docs' } }],
    ['file=<rootDir>one.js', { samples: { rootDir: 'docs/' } }],
    ['file=<rootDir>/../docs/one.js', { samples: { rootDir: 'src' } }],
    ['file=a\\ b\\ c.js', { files: { 'docs/a b c.js': 'one();' } }],
    ['file=a\\\\ b.js', { files: { 'docs/a b.js': 'one();' } }],
    ['file="a b.js#L2"', { files: { 'docs/a b.js': 'no();\none();' } }],
    ['file=c#/a#Lb.js', { files: { 'docs/c#/a#Lb.js': 'one();' } }],
    ['file=\\_\\_a\\_\\_.js', { files: { 'docs/__a__.js': 'one();' } }],
  ])('can be %s', (words, options) => {
    expect(textOf(words, options)).toBe('one();');
  });

  test('is reported as read, also while it is missing', () => {
    const site = project(FILES);
    const page = fence('js file=one.js') + fence('js file=<rootDir>/gone.js');
    expect(draw(page, { onError: 'warn' }, site).data.ruutDependencies).toMatchObject({
      files: new Set([site.path('docs/one.js')]),
      missing: new Set([site.path('gone.js')]),
    });
  });
});

describe('the text', () => {
  const whole = (text) => textOf('file=a.txt', { files: { 'docs/a.txt': text } });

  test('of a whole file loses one final line end, and nothing else', () => {
    expect(whole('\n  a\n\n')).toBe('\n  a\n');
  });

  test('has line feeds, and no byte order mark', () => {
    expect(whole('\ufeffa\r\nb\r\n')).toBe('a\nb');
  });

  test.each([
    ['#L11', ['    return setting;']],
    ['#L11-L12', ['    return setting;', '  }']],
    ['#L12-', ['  }', '}']],
    ['#L0-L2', ["import { dial } from '../src/dial.js';", '']],
    ['#L11-L12 dedent', ['  return setting;', '}']],
    [' region=warm', ['const setting = dial(degrees);', 'console.log(setting);']],
    [' region=log dedent=false', ['    console.log(setting);']],
    [' region=warm omit=log', ['const setting = dial(degrees);', '// ...']],
    [' omit=warm symbol=Oven.heat', ['heat(degrees) {', '  // ...', '  return setting;', '}']],
    [' symbol=Oven.heat body omit', ['const setting = dial(degrees);', 'console.log(setting);', 'return setting;']],
    [`#L1 replace='{"../src/dial.js": "dials", "dial }": "$& }"}'`, ["import { $& } from 'dials';"]],
    [`#L1 replace='{"'": "\\""}'`, ['import { dial } from "../src/dial.js";']],
    ['#L11 replace="{\\"return\\": \\"yield\\"}"', ['    yield setting;']],
  ])('is what oven.js%s asks for', (words, rows) => {
    expect(textOf(`file=../src/oven.js${words}`)).toBe(rows.join('\n'));
  });

  test('takes the defaults, which a fence overrides', () => {
    const samples = { dedent: true, replace: { setting: 'level', absent: 'x' } };
    expect(textOf('file=../src/oven.js#L11', { samples })).toBe('return level;');
    expect(textOf(`file=../src/oven.js#L11 dedent=false replace='{setting: "my.setting"}'`, { samples })).toBe(
      '    return my.setting;',
    );
  });

  test('replaces the body, also in a list and a quote', () => {
    expect(draw('> - ```js file=one.js\n>   old();\n>   ```').value).toBe('one();');
  });

  test('stays text in MDX, inside a component', async () => {
    const { path } = project({ 'a.vue': '<b>{{ x }}</b>\n' });
    const value = `<section>\n  \`\`\`vue file=a.vue\n  \`\`\`\n</section>`;
    const remarkPlugins = [[remarkRuut, { samples: true }]];
    const page = await evaluate({ path: path('page.mdx'), value }, { ...runtime, remarkPlugins });
    expect(render(runtime.jsx(page.default, {}))).toContain('<code class="language-vue">&lt;b>{{ x }}&lt;/b>\n');
  });
});

describe("the host's words", () => {
  test.each([
    ['js title="a  b" file=one.js {1, 1} dedent showLineNumbers', 'js', 'title="a  b" {1, 1} showLineNumbers'],
    ['js{1} file=one.js [a tab]', 'js{1}', '[a tab]'],
    ['js file=one.js', 'js', null],
    ['body file=one.js', 'body', null],
    ['file=one.js', null, null],
    ['file=one.js title=a', 'text', 'title=a'],
  ])('of %s stay', (info, lang, meta) => {
    expect(draw(fence(info))).toMatchObject({ lang, meta, value: 'one();', messages: [] });
  });

  test.each(['js title="a file=one.js"', 'js [a file=one.js]', 'js data-file=one.js', 'js file'])(
    'make no sample of %s',
    (info) => {
      expect(draw(fence(info, 'mine')).value).toBe('mine');
    },
  );

  test.each([
    ['regoin=a', '"regoin" is not an option; did you mean "region"?'],
    ['lines=1-3', 'lines=1-3 selects nothing here; write #L1-L3 after the path'],
    ['file=two.js', 'file is given twice, and only the first counts'],
  ])('do not hide the slip %s', (word, reason) => {
    expect(draw(fence(`js file=one.js ${word}`)).messages).toMatchObject([{ reason, line: 1, column: 19 }]);
  });
});

describe('a fault fails the page at its word', () => {
  const failure = (words, options, site) => {
    try {
      draw(`Text\n\n${fence(`js ${words}`)}`, options, site);
    } catch ({ line, column, reason }) {
      return { line, word: `\`\`\`js ${words}`.slice(column - 1).split(/[= ]/)[0], reason };
    }
    return undefined;
  };

  test.each([
    ['file=gone.js', 'file', /gone\.js: it does not exist/],
    ['file=gone.js#setup', 'file', /gone\.js#setup: it does not exist(?!;)/],
    ['file=one.js#setup', 'file', /does not exist; .* write region=setup or symbol=setup/],
    ['file=<rootDir>/docs/one.js#L1-3', 'file', /does not exist; for those lines, write #L1-L3/],
    ['file=one.js#2', 'file', /does not exist; for those lines, write #L2(?!-)/],
    ['file=', 'file', /file needs a value/],
    ['file=#L1', 'file', /file needs a path before "#L1"/],
    ['file="one.js', 'file', /no closing quote/],
    ['file=../src', 'file', /it is a folder/],
    ['file=../../secret.txt', 'file', /is outside the project root/],
    ['file=<rootDir>/../secret.txt', 'file', /is outside the project root/],
    ['file=/.git/config', 'file', /is under \.git/],
    ['file=logo.png', 'file', /logo\.png is binary/],
    ['file=blank.js', 'file', /this sample is empty: \S*blank\.js has no text/],
    ['file=../src/oven.js#L2', 'file', /this sample is empty: the part that it takes from/],
    ['file=../src/oven.js#L12-L14', 'file', /there is no line 14: .* has 13 lines/],
    ['file=../src/oven.js#L14-', 'file', /there is no line 14/],
    ['file=../src/oven.js#L9-L3', 'file', /the range #L9-L3 ends before it starts/],
    ['file=../src/oven.js region=wram', 'region', /did you mean "warm"/],
    ['file=../src/oven.js region', 'region', /region needs a value; use region=NAME/],
    ['file=../src/oven.js symbol=Oven.hea', 'symbol', /Oven\.heat/],
    ['file=../src/oven.js body', 'body', /add symbol=NAME/],
    ['file=../src/oven.js omit=log,nope', 'omit', /no region "nope"/],
    ['file=one.js dedent=2', 'dedent', /use true or false/],
    [`file=one.js replace='{two: "three"}'`, 'replace', /there is no "two" to replace/],
    ['file=one.js replace=one', 'replace', /replace cannot be "one"; use, in single quotes, an object/],
  ])('%s', (words, word, reason) => {
    const files = {
      '../secret.txt': 'a',
      '.git/config': 'a',
      'docs/logo.png': Buffer.from([0x89, 0x50, 0, 0, 0]),
      'docs/blank.js': ' \n',
    };
    expect(failure(words, { files })).toEqual({ line: 3, word, reason: expect.stringMatching(reason) });
  });

  test('a link out of the project', () => {
    const site = project({ ...FILES, '../secret.txt': 'a' });
    fs.symlinkSync(site.path('../secret.txt'), site.path('docs/link.txt'));
    expect(failure('file=link.txt', {}, site).reason).toMatch(/page\.md:3:7: .*links to a place outside/);
  });

  test('a file that is too large', () => {
    const site = project(FILES);
    fs.truncateSync(site.path('docs/one.js'), 2 ** 26 + 1);
    expect(failure('file=one.js', {}, site).reason).toMatch(/page\.md:3:7: .*larger than the limit of 64 MiB/);
  });

  test("unless onError is 'warn', which leaves the fence as it is", () => {
    const drawn = draw(fence('js file=gone.js', 'old'), { onError: 'warn' });
    expect(drawn).toMatchObject({ meta: 'file=gone.js', value: 'old', messages: [{ fatal: false }] });
  });
});

describe('while samples are off', () => {
  test.each([
    ['file=gone.js', []],
    ['file=gone.js#L9-L3 regoin=a', []],
    ['file=gone.js symbol=a', ['mine']],
  ])('a fence with %s is left to other plugins', (meta, body) => {
    const drawn = draw(fence(`js ${meta}`, ...body), { samples: false });
    expect(drawn).toEqual({ lang: 'js', meta, value: body.join(''), data: {}, messages: [] });
  });

  test.each(['symbol=a', 'region=a'])('an empty fence with %s gets a warning', (word) => {
    const { value, messages } = draw(fence(`js file=one.js ${word}`), { samples: false });
    expect(value).toBe('');
    expect(messages).toMatchObject([{ line: 1, column: 7, reason: expect.stringContaining('samples are off') }]);
  });
});

test.each([
  ['yes', 'samples cannot be "yes"; use true, false or an object'],
  [[], 'samples cannot be "[]"'],
  [{ rootdir: 'a' }, 'unknown option "rootdir" in samples; did you mean "rootDir"?'],
  [{ rootDir: 1 }, 'samples.rootDir cannot be "1"; use a path'],
  [{ dedent: 'yes' }, 'samples.dedent cannot be "yes"; use true or false'],
  [{ replace: { '': 'a' } }, 'samples.replace cannot be'],
])('rejects samples: %j when it is set up', (samples, message) => {
  expect(() => unified().use(remarkRuut, { samples }).freeze()).toThrow(message);
});
