import { expect, test } from 'vitest';
import { fence, lines, project } from '../../../../test/support/files.js';

const shop = { 'cart/add.go': '', 'cart/pay.go': '', 'cart/tax.go': '' };
const stale = fence('', 'cart/', '├── add.go', '├── pay.go', '├── tax.go', '└── old.go');
const audit = (files, ...args) => project({ ...shop, ...files }).md(['--audit', ...args], { env: { FORCE_COLOR: '' } });
const pagesOf = (names) => Object.fromEntries(names.map((name) => [name, stale]));

test('a page about another time is skipped and counted, and any other is checked', () => {
  const records = [
    ...['CHANGELOG.md', 'CHANGES.zh-CN.md', 'docs/Release_Notes/1.md', 'site/blog/a.mdx', '_posts/a.md'],
    ...['docs/migrating-to-v2.md', 'UPGRADING.md', 'docs/plans/a.md', 'REFACTOR_PLAN.md', 'docs/adr/0001-a.md'],
    ...['docs/archive/a.md', 'docs/old/a.md', 'notes/2025-03-01.md', 'test/__fixtures__/a.md', 'vendor/a/README.md'],
  ];
  const others = [
    'db/migrations/README.md',
    'docs/database-migration.md',
    'docs/explanation.md',
    'docs/git-history.md',
    'docs/planets.md',
    'packages/migrate/README.md',
  ];
  const { stdout, stderr } = audit(pagesOf([...records, ...others]));
  expect(stdout.match(/^[^:]+/gm)).toEqual(others);
  expect(stderr).toContain(`; ${records.length} pages skipped\n`);
});

test('a record is checked if it is named as a file, but not as its folder', () => {
  expect(audit(pagesOf(['blog/a.md']), 'blog/a.md').status).toBe(1);
  expect(audit(pagesOf(['blog/a.md']), 'blog')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Every page/),
  });
});

test('a block with verify is checked in a record too, as a build would fail on it', () => {
  expect(audit({ 'blog/a.md': fence('ruut verify=/cart', 'add.go, old.go') }).status).toBe(1);
});

test.each([
  ['a.md', `${stale}\n<!-- ruut-ignore-page: version 1 -->\n`, 0],
  ['a.mdx', `{/* ruut-ignore-page */}\n\n${stale}`, 0],
  ['a.md', `Write \`<!-- ruut-ignore-page -->\`.\n\n${stale}`, 1],
])('ruut-ignore-page skips a page, unless it is an example: %s', (name, text, status) => {
  expect(audit({ [name]: text }, name).status).toBe(status);
});

test('--verbose gives the reason for all that was not checked', () => {
  const other = fence('', 'blog/', '├── posts/', '└── blog.toml');
  const files = { 'CHANGELOG.md': stale, 'a.md': `${other}<!-- ruut-ignore -->\n${stale}\n${fence('sh', 'ls')}` };
  expect(audit(files, '--verbose').stderr).toBe(
    lines(
      'skipped  CHANGELOG.md  as it is a changelog',
      'left alone  a.md:1  as no folder has its names',
      'skipped  a.md:7  as ruut-ignore is above it',
      '',
      'Note: the project is no git repository, so renames are not seen.',
      'ruut-md: 0 trees checked, 0 stale, 1 left alone; 1 page skipped',
    ),
  );
});

test.each([
  ['docs/guide.md', 0],
  ['test/README.md', 1],
])('a fixture is the folder of a drawing only on a page above it: %s', (name, status) => {
  const fixture = Object.fromEntries(Object.keys(shop).map((file) => [`test/fixtures/${file}`, '']));
  expect(project({ ...fixture, [name]: stale }).md(['--audit']).status).toBe(status);
});
