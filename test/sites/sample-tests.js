// For the hosts that say `samples: true`. Their sites have the option on, and `@ast-grep/napi` installed.
import { expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';

export const SAMPLE_SOURCE = 'data/oven.js';
const MARKUP = '<b>{{ x }}</b> &amp; {y}';

/** The source of the samples, with a word that shows which version of it a page has. */
export const sampleSource = (stamp, name = 'heat') =>
  lines(
    "import { dial } from './dial.js';",
    '',
    `export function ${name}() {`,
    `  return dial('${stamp}');`,
    '}',
    '// #region markup',
    `const label = '${MARKUP}';`,
    '// #endregion',
  );

/** The symbol's fence is on line 7. */
export const samplePage = (data) =>
  lines(
    '---\ntitle: Sample\n---\n\nTwo samples.\n',
    fence(`js file=${data}/oven.js symbol=heat title="Oven" {2}`),
    fence(`js file=${data}/oven.js region=markup`),
  );

/** The lines of each sample on the page. */
export async function sampleLines(page, { block }) {
  const texts = await page.locator(`${block} code`).allInnerTexts();
  return texts.map((text) => text.split('\n').filter(Boolean));
}

export function sampleTests({ formats, selectors }, state) {
  test.each(formats)("shows a sample in .%s as the host's own code block", async (format) => {
    const { page, errors } = await state.open(`/sample-${format}`);
    expect(await sampleLines(page, selectors)).toEqual([
      ['export function heat() {', "  return dial('first');", '}'],
      [`const label = '${MARKUP}';`],
    ]);
    const block = page.locator(selectors.block).first();
    const marked = await block.locator(selectors.highlighted).allTextContents();
    expect(marked.map((text) => text.trim())).toEqual(["return dial('first');"]);
    if (selectors.title) expect(await block.locator(selectors.title).textContent()).toBe('Oven');
    const colours = await block
      .locator('code span')
      .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color));
    expect(new Set(colours).size).toBeGreaterThan(2);
    expect(errors).toEqual([]);
  });
}
