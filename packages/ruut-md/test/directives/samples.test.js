// What the commands do with a fence that has `file=`. Its words are tested where core reads them.
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../test/support/files.js';
import { attempt, expanded, failure } from '../support.js';

const files = { 'a.js': lines('  one();', "  two('../src');"), 'f.md': fence('sh', 'ls') };
const on = { samples: true };

describe('a template', () => {
  test.each([
    [
      'with the words of the host',
      fence('js file=a.js#L1 title="a" {1}', 'old'),
      fence('js title="a" {1}', '  one();'),
    ],
    ['in a list in a quote', '> - ~~~js file=a.js#L1 dedent\n>   ~~~\n', '> - ~~~js\n>   one();\n>   ~~~\n'],
    ['with its line ends', '```js file=a.js#L1\r\n```\r\n', '```js\r\n  one();\r\n```\r\n'],
    ['in a fence that its text cannot close', fence('md file=f.md'), `\`\`\`\`md\n${files['f.md']}\`\`\`\`\n`],
  ])('gets a sample %s', async (_, page, result) => expect(await expanded(page, files, on)).toBe(result));

  test('gets the sample of an included page from beside that page', async () => {
    const parts = { 'parts/p.md': fence('js file=b.js'), 'parts/b.js': 'b();\n' };
    expect(await expanded('include::parts/p.md[]\n', parts, on)).toBe(fence('js', 'b();'));
  });

  test('keeps a sample that is shown in another fence', async () => {
    const page = `\`\`\`\`md\n${fence('js file=gone.js')}\`\`\`\`\n`;
    expect(await expanded(page, files, on)).toBe(page);
  });

  test('has each fault at its word', async () => {
    const errors = await failure(`${fence('js file=gone.js')}\n${fence('js file=a.js region=r')}`, files, on);
    expect(errors).toMatch(/^doc.md:1:7: .*gone.js.*\ndoc.md:4:17: .*no region "r"/);
  });
});

describe('--write and --check', () => {
  const page = fence('js file=a.js', 'as typed') + markerPair('a.js | code: js file=elsewhere.js');

  test('leave a sample as typed, and a fence between markers is none', () => {
    const { md, read } = project({ ...files, 'R.md': page });
    expect(md(['--samples', '--write', 'R.md']).status).toBe(0);
    expect(read('R.md')).toMatch(/^```js file=a.js\nas typed\n```\n.*\n```js file=elsewhere.js\n/);
    expect(md(['--samples', '--check', 'R.md']).stderr).toBe('ruut-md: 1 file up to date\n');
  });

  test('count a sample as something to check, and report its fault', () => {
    const { md, write } = project({ ...files, 'R.md': fence('js file=a.js#L2') });
    expect(md(['--samples', '--check', 'R.md']).stderr).toBe('ruut-md: 1 file up to date\n');
    write({ 'a.js': 'one();\n' });
    expect(md(['--samples', '--check', 'R.md'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^R.md:1:7: there is no line 2/),
    });
  });
});

describe('while samples are off', () => {
  test('the include lines of such a fence are still filled', async () => {
    const result = await attempt(fence('js file=x.js', 'include::a.js[lines=1]'), files);
    expect(result).toMatchObject({ text: fence('js file=x.js', '  one();'), errors: [], warnings: [] });
  });

  test('an empty fence that can only be ours gets a warning', async () => {
    const { text, warnings } = await attempt(fence('js file=a.js symbol=one'), files);
    expect([text, ...warnings.map(({ message }) => message)]).toEqual([
      fence('js file=a.js symbol=one'),
      expect.stringContaining('--samples'),
    ]);
  });
});

describe('the config', () => {
  test.each([[[]], [['--samples']]])('gives defaults, with a rootDir that starts beside it, with flags %j', (flags) => {
    const { md, path } = project({
      'lib/a.js': files['a.js'],
      'docs/T.md': fence('js file=<rootDir>/a.js'),
      'ruut.config.json': JSON.stringify({ samples: { rootDir: 'lib', dedent: true, replace: { '../src': 'pkg' } } }),
    });
    expect(md([...flags, 'T.md'], { cwd: path('docs') }).stdout).toBe(fence('js', 'one();', "two('pkg');"));
  });

  test.each([
    ['"yes"', ':2:1: samples must be true, false or an object'],
    ['{\ndednt: true}', ':3:1: unknown option "dednt" in samples; did you mean "dedent"?'],
    ['{\nrootDir: 1}', ':3:1: samples.rootDir cannot be "1"'],
    ['{rootDir: "../.."}', 'outside the project'],
  ])('cannot have samples: %s', (value, message) => {
    const { status, stderr } = project({ 'T.md': '', 'ruut.config.json': `{\nsamples: ${value}}` }).md(['T.md']);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

test('expand throws for a bad option, and lists the file of a sample', async () => {
  await expect(expand('', { samples: { dedent: 1 } })).rejects.toThrow('samples.dedent');
  expect((await attempt(fence('js file=a.js'), files, on)).files).toEqual([expect.stringMatching(/a\.js$/)]);
});
