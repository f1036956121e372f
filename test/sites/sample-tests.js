// For the hosts that say `samples: true`. Their sites have the option on, and `@ast-grep/napi` installed.
import { expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';

export const SAMPLE_SOURCE = 'data/oven.js';
const MARKUP = '<b>{{ x }}</b> &amp; {y}';
const ENDING = ['    if (this.late) {', '      ring();', '    }', '  }', '}'];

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
    'class Timer {',
    '  start() {',
    '    this.reset();',
    '    if (this.late) {',
    '      ring();',
    '    }',
    '  }',
    '}',
  );

/** The symbol's fence is on line 7. */
export const samplePage = (data) =>
  lines(
    '---\ntitle: Sample\n---\n\nFour samples.\n',
    fence(`js file=${data}/oven.js symbol=heat title="Oven" {2}`),
    fence(`js file=${data}/oven.js region=markup`),
    fence(`js file=${data}/oven.js highlight="if (this.late) ..." context show="start() {"`),
    fence(`js {1} file=${data}/oven.js show="class Timer" hide=reset highlight=ring()`),
  );

/** The lines of each sample on the page. */
export async function sampleLines(page, { block }) {
  const texts = await page.locator(`${block} code`).allInnerTexts();
  return texts.map((text) => text.split('\n').filter(Boolean));
}

/** The lines that are marked in the two samples that have `highlight`, and the lines that have to be. */
function markedLines(page, { block, highlighted }) {
  const inBlock = (index) => page.locator(block).nth(index).locator(highlighted).allTextContents();
  return Promise.all([2, 3].map(async (index) => (await inBlock(index)).map((text) => text.trim())));
}
const MARKED = [
  ['if (this.late) {', 'ring();', '}'],
  ['class Timer {', 'ring();'],
];

export function sampleTests({ formats, selectors }, state) {
  test.each(formats)("shows a sample in .%s as the host's own code block", async (format) => {
    const { page, errors } = await state.open(`/sample-${format}`);
    expect(await sampleLines(page, selectors)).toEqual([
      ['export function heat() {', "  return dial('first');", '}'],
      [`const label = '${MARKUP}';`],
      ['class Timer {', '  start() {', '    this.reset();', ...ENDING],
      ['class Timer {', '  start() {', '    // ...', ...ENDING],
    ]);
    const block = page.locator(selectors.block).first();
    const marked = await block.locator(selectors.highlighted).allTextContents();
    expect(marked.map((text) => text.trim())).toEqual(["return dial('first');"]);
    if (selectors.title) expect(await block.locator(selectors.title).textContent()).toBe('Oven');
    const colours = await block
      .locator('code span')
      .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color));
    expect(new Set(colours).size).toBeGreaterThan(2);
    expect(await markedLines(page, selectors)).toEqual(MARKED);
    expect(errors).toEqual([]);
  });

  test('a passage that is gone fails the build, and one that has moved keeps its marked lines', async () => {
    const source = sampleSource('first');
    state.site.write({ [SAMPLE_SOURCE]: source.replace('start()', 'starts()') });
    const failed = await state.site.build();
    state.site.write({ [SAMPLE_SOURCE]: `// A new line.\n${source.replace('  start() {\n', '$&    added();\n')}` });
    const { status, log } = await state.site.build();

    expect(failed.log).toMatch(/sample-mdx?\.mdx?:13:\d+: no line .* "start\(\) {"; the nearest is line 10 "starts/);
    expect([failed.status, status], log).toEqual([1, 0]);
    for (const format of formats) {
      const { page } = await state.open(`/sample-${format}`);
      expect((await sampleLines(page, selectors))[2]).toContain('    added();');
      expect(await markedLines(page, selectors)).toEqual(MARKED);
    }
  });
}
