/** The pages that the suite adds to every site, and how it reads the trees on them. */
import { expect } from 'vitest';
import { fence, lines } from '../support/files.js';

export const LABELS = [
  '{{ 1+1 }}',
  '<script>alert(1)</script>',
  '{x}',
  '__init__.py',
  'a &amp; b',
  `${'very-long-'.repeat(12)}name.ts`,
];
const TRICKY = ['root/', ...LABELS.map((label) => `  ${label}`)];
const LINKS = 'links=https://example.com/tree/';

/** A page of labels that a host might take for code or markup, in each kind of output. */
export const labelsPage = lines(
  '---\ntitle: Labels\n---\n',
  fence('ruut output=html title="{{ 2+2 }} <b>"', ...TRICKY),
  fence('ruut', ...TRICKY),
  fence(`ruut ${LINKS}`, ...TRICKY),
  fence(`ruut output=html ${LINKS} open=1`, 'a (b (c.ts), **d.md**)'),
  fence('ruut template={id} fromat=x', '{id: 7, children: [{id: 8}]}'),
);

/** A list as Starlight's FileTree takes it. The icon of `main.kt` has a gradient. */
export const commentsPage = lines(
  '---\ntitle: Comments\n---\n',
  fence(
    'ruut output=html comments=markdown',
    '- src/ the code, as [the guide](#guide) lays it out',
    '  - lib/ helpers # in two lines',
    '    - **api.ts** an **important** file; see [the reference](#reference)',
    `    - main.kt calls \`{start}\`${' and then goes on'.repeat(8)}`,
    '    - …',
    '- 📜 run.sh starts it',
  ),
);

/** The names in a page's tree. */
export const rows = (page, index = 0) => page.locator('figure.ruut').nth(index).locator('.ruut-name').allTextContents();

/** The box of each element, as `{ left, right, top, bottom, … }`. */
export const boxes = (locator) =>
  locator.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

/** The lines that a reader gets by selecting a list and copying it. */
export async function copied(page, list) {
  await list.evaluate((element) => getSelection().selectAllChildren(element));
  await page.keyboard.press('ControlOrMeta+C');
  return (await page.evaluate(() => navigator.clipboard.readText())).trim().split('\n');
}

/** The stylesheet has reached the tree if its items have no bullets. */
export async function expectStyled(tree) {
  const item = tree.locator('li').first();
  expect(await item.evaluate((element) => getComputedStyle(element).listStyleType)).toBe('none');
}
