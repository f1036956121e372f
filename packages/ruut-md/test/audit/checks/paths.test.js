import { describe, expect, test } from 'vitest';
import { fence, lines, markerPair, project } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

const shop = sources('cart/add.go', 'cart/pay.go', 'cart/tax/rates.go', 'img/a b.png', 'docs/start.md', 'go.mod');
const moves = {
  'cart/pay.go': to('till/bill.go'),
  'cart/tax': to('cart/duty'),
  'img/a b.png': to('img/café (1).png'),
  'docs/start.md': to('docs/first steps.md'),
};
const withPage = (name, text, more = {}) => repository({ ...shop, ...more, [name]: text }, moves);

test('a finding says what became of the path, and the count has the paths too', () => {
  const { audit, commit, commits } = withPage(
    'README.md',
    'See [this](cart/pay.go), `cart/add.go` and [that](go.mod).\n',
  );
  const deletion = commit({ 'cart/add.go': null });
  expect(audit('--paths')).toMatchObject({
    status: 1,
    stdout: lines(
      `README.md:1:12: "cart/pay.go" is gone; it is now till/bill.go (${commits[1]})`,
      `README.md:1:27: "cart/add.go" is gone; it was deleted in ${deletion}`,
    ),
    stderr: expect.stringContaining('0 left alone; 3 paths checked, 2 dead\n'),
  });
  expect(audit('--paths', '--fix')).toMatchObject({ status: 1, stderr: expect.stringContaining('1 mended, 1 dead') });
});

test('paths are checked only when the flag or the config asks', () => {
  const { audit, write } = withPage('README.md', '[a](cart/pay.go)\n');
  expect(audit().status).toBe(0);
  write({ 'ruut.config.json': '{ "paths": true }' });
  expect(audit().status).toBe(1);
});

test.each([
  ['no repository', () => project({ 'a.md': '' }), 'fetch-depth: 0'],
  ['no commit', () => repository(), 'commit the files first'],
])('--paths is an error with %s', (_, make, advice) => {
  const { md, write } = make();
  write({ 'a.md': '' });
  expect(md(['--audit', '--paths'])).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

describe('--fix writes the new path as the old one was spelt', () => {
  const check = (name, pairs, ...args) => {
    const page = (index) => pairs.map((pair) => `${pair[index]}\n\n`).join('');
    expect(withPage(name, page(0)).fixed(name, '--paths', ...args)).toBe(page(1));
  };

  test('in links', () => {
    check('docs/a.md', [
      [
        '[a](../cart/pay.go#L3 "Pay") [b](/cart/tax/) [c](./start.md?plain=1)',
        '[a](../till/bill.go#L3 "Pay") [b](/cart/duty/) [c](./first%20steps.md?plain=1)',
      ],
      ['![](../img/a%20b.png) ![](<../img/a b.png>)', '![](../img/café%20(1).png) ![](<../img/café (1).png>)'],
      [
        '<a href="start.md"><img srcset="../img/a%20b.png 2x"></a>',
        '<a href="first steps.md"><img srcset="../img/café%20(1).png 2x"></a>',
      ],
      ['[p]: ../cart/pay.go', '[p]: ../till/bill.go'],
    ]);
  });

  test('in the text of a link that was its path or its last name', () => {
    check('README.md', [
      [
        '[pay.go](cart/pay.go) [`./cart/pay.go`](./cart/pay.go)',
        '[bill.go](till/bill.go) [`./till/bill.go`](./till/bill.go)',
      ],
      ['[**tax/**](cart/tax/) [how to pay.go](cart/pay.go)', '[**duty/**](cart/duty/) [how to pay.go](till/bill.go)'],
    ]);
  });

  test('in the text of a reference, of an HTML link, and before a line number', () => {
    check('README.md', [
      [
        '[cart/pay.go][p] [`./cart/pay.go`][P] [pay.go:3](cart/pay.go#L3)',
        '[till/bill.go][p] [`./till/bill.go`][P] [bill.go:3](till/bill.go#L3)',
      ],
      ['<a href="cart/pay.go"><code>pay.go</code></a>', '<a href="till/bill.go"><code>bill.go</code></a>'],
      ['[p]: cart/pay.go', '[p]: till/bill.go'],
    ]);
  });

  test.each([
    ['cart/go.mod', 'cart/go.mod'],
    ['cart/new.mod', 'new.mod'],
  ])('in a text that was both, after a move to %s', (path, text) => {
    const { fixed } = repository({ ...shop, 'README.md': '[go.mod](go.mod)\n' }, { 'go.mod': to(path) });
    expect(fixed('README.md', '--paths')).toBe(`[${text}](${path})\n`);
  });

  test('in inline code', () => {
    check('cart/README.md', [
      [
        '`cart/pay.go:12`, `tax/rates.go` and `cart/tax/*.go`',
        '`till/bill.go:12`, `duty/rates.go` and `cart/duty/*.go`',
      ],
      ['In ```cart/pay.go``` too.', 'In ```till/bill.go``` too.'],
      ['| `go run ./tax/rates.go --all` | `img/a b.png` |', '| `go run ./duty/rates.go --all` | `img/café (1).png` |'],
    ]);
  });

  test('in markers, include lines and fences', () => {
    check('docs/a.md', [
      [markerPair('start.md | section: One'), markerPair('"first steps.md" | section: One')],
      [
        ':code: ../cart\ninclude::{code}/tax/rates.go[lines=1]',
        ':code: ../cart\ninclude::{code}/duty/rates.go[lines=1]',
      ],
      [fence('go file=../cart/pay.go#L2 title=x'), fence('go file=../till/bill.go#L2 title=x')],
      [fence('md file=<rootDir>/docs/start.md'), fence('md file=<rootDir>/docs/first\\ steps.md')],
      [fence('ruut dir="/cart/tax"'), fence('ruut dir="/cart/duty"')],
      [fence('ruut verify=../cart/tax', 'tax (rates.go)'), fence('ruut verify=../cart/duty', 'duty (rates.go)')],
    ]);
  });

  test('in a page that has moved', () => {
    const page = (up) =>
      `${shop['go.mod']}[a](${up}go.mod) [b](${up}cart/pay.go) [c](${up}cart/)\n\n${markerPair(`${up}go.mod`)}`;
    const { fixed } = repository({ ...shop, 'docs/a.md': page('../') }, { 'docs/a.md': to('docs/b/a.md') }, moves);
    expect(fixed('docs/b/a.md', '--paths')).toBe(page('../../').replace('cart/pay', 'till/bill'));
  });

  test('in a blog post, but only where a build reads it', () => {
    const page = (path) => `[a](../cart/pay.go)\n\n${fence(`go file=../${path}`)}`;
    expect(withPage('blog/a.md', page('cart/pay.go')).fixed('blog/a.md', '--paths')).toBe(page('till/bill.go'));
  });
});

test.each([
  [
    'that the project never had',
    'README.md',
    '[a](cart/never.go) [b](/guide/) `and/or` [c](https://example.com/cart/pay.go)',
  ],
  ['that git ignores now', 'README.md', '`cart/pay.go`', {}, 'pay.go'],
  ['that a real one ends with', 'README.md', '`cart/pay.go`', sources('v2/cart/pay.go')],
  ["in a user's guide", 'docs/a.md', 'Create `cart/pay.go`.'],
  [
    'in code or a comment',
    'README.md',
    `${fence('md', '[a](cart/pay.go)')}\n\`[a](docs/start.md)\` <!-- [a](cart/pay.go) -->`,
  ],
  ['that stands beside its successor', 'README.md', 'We renamed `cart/pay.go` to `till/bill.go`.'],
  ['whose paragraph names its successor', 'README.md', 'Do not look for `cart/pay.go`: it is\nnow `till/bill.go`.'],
  ['in a tag that is shown as code', 'README.md', '`<a href="cart/pay.go">`'],
  ['in the text of a reference to another site', 'README.md', '[`cart/pay.go`][v1]\n\n[v1]: https://example.com/v1'],
  ['in marked text', 'README.md', markerPair('go.mod', '[a](cart/pay.go)\n')],
  ['below ruut-ignore', 'README.md', '<!-- ruut-ignore -->\n- `cart/pay.go`\n- [a](cart/pay.go)'],
  ['in the text of a link to another site', 'README.md', '[`cart/pay.go`](https://example.com/v1)'],
])('a path %s is no finding', (_, name, text, more, ignored = '') => {
  const { audit, write } = withPage(name, text, more);
  write({ '.gitignore': ignored });
  expect(audit('--paths')).toMatchObject({ status: 0, stdout: '' });
});

test("an include line is read with the config's attributes", () => {
  const config = { 'ruut.config.json': '{ "attributes": { "code": "cart" } }' };
  expect(withPage('a.md', 'include::{code}/tax/rates.go[]\n', config).fixed('a.md', '--paths')).toContain(
    '{code}/duty/',
  );
});

test('a broken marker is a warning, but not in a record', () => {
  const { stderr } = repository({ 'a.md': '<!--{ a }-->\n', 'blog/a.md': '<!--{ a }-->\n' }).audit('--paths');
  expect(stderr.match(/^.*warning/gm)).toEqual(['a.md:1:1: warning']);
});

test("inline code in a user's guide is checked if the page is named", () => {
  expect(withPage('docs/a.md', '`cart/pay.go`').audit('--paths', 'docs/a.md').status).toBe(1);
});

test('a link that Docusaurus finds from the top of its docs outlives the move of its page', () => {
  const site = { ...shop, 'docs/a.md': `${shop['go.mod']}[a](start.md)\n` };
  const { audit, write } = repository(site, { 'docs/a.md': to('docs/cli/a.md') });
  expect(audit('--paths').stdout).toContain(
    '"start.md" was written while this page was docs/a.md; it meant docs/start.md',
  );
  write({ 'docusaurus.config.ts': '' });
  expect(audit('--paths').status).toBe(0);
});

test('a page with a conflict is not mended, and a warning says why', () => {
  const { audit, commit, git, read } = repository({ ...shop, 'README.md': '[a](cart/pay.go)\n\nOne.\n' }, moves);
  git('checkout', '-qb', 'side');
  commit({ 'README.md': '[a](cart/pay.go)\n\nTwo.\n' });
  git('checkout', '-q', 'main');
  commit({ 'README.md': '[a](cart/pay.go)\n\nThree.\n' });
  expect(() => git('merge', 'side')).toThrow();
  const before = read('README.md');
  expect(audit('--paths', '--fix')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not mended: it has a conflict'),
  });
  expect(read('README.md')).toBe(before);
});
