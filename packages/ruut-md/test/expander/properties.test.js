import { HtmlRenderer, Parser } from 'commonmark';
import spec from 'commonmark-spec';
import fc from 'fast-check';
import { expand } from 'ruut-md';
import { expect, test } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { seeded } from '../../../../test/support/seeded.js';

/** The judge is the reference implementation of CommonMark, which shares no code with ours. */
const toHtml = (markdown) => new HtmlRenderer().render(new Parser().parse(markdown));
const examples = spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t'));
const lineEnd = fc.constantFrom('\n', '\r\n', '\r');

const NEIGHBOURS = [
  'text',
  '# heading',
  '```\n<!--{ gone }-->\n```',
  '***',
  '`<!--{ gone }-->`',
  '<div>\nhtml\n</div>',
  'title\n===',
];
const CONTENTS = [
  'one',
  'a\n\n  b',
  '```\ninner\n```',
  '````',
  '~~~',
  '- item\n> quote',
  '\ttab',
  '<div>',
  '<!--{ end }-->',
  '-->',
];

/** Blocks in any nesting of lists and quotes. */
function documents(directive) {
  const contained = (marker, text) =>
    marker === '> ' ? text.replace(/^/gm, marker) : marker + text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('\n\n')),
    block: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(directive, fc.constantFrom(...NEIGHBOURS)),
      fc.tuple(fc.constantFrom('> ', '- ', '1. ', '*   ', '10) '), tie('blocks')).map((parts) => contained(...parts)),
    ),
  }));
  return fc.tuple(blocks, lineEnd).map(([text, end]) => `\n${text}\n`.replaceAll('\n', end));
}

test('a document with no directive comes back byte for byte', async () => {
  const piece = fc.oneof(
    fc.constantFrom(...examples, ':name: value\n', '```ruutx\n', 'an include::a[]\n'),
    fc.string({ unit: 'binary' }),
    lineEnd,
  );
  const unchanged = fc.asyncProperty(fc.array(piece), async (pieces) => {
    const text = pieces.join('');
    expect(await expand(text)).toMatchObject({ text, errors: [] });
  });
  await fc.assert(unchanged, seeded(500));
});

test('a block after or inside any example of the specification is live just when CommonMark says so', async () => {
  const block = (prefix) => `${prefix}\`\`\`ruut\n${prefix}tree\n${prefix}\`\`\`\n`;
  for (const example of examples) {
    const middle = example.indexOf('\n') + 1;
    for (const prefix of ['', '  ', '    ', '> ']) {
      for (const text of [
        `\n${example}${block(prefix)}`,
        `\n${example}\n${block(prefix)}`,
        `\n${example.slice(0, middle)}${block(prefix)}${example.slice(middle)}`,
      ]) {
        const expected = toHtml(text).replace('class="language-ruut"', 'class="language-text"');
        expect(toHtml((await expand(text)).text), JSON.stringify(text)).toBe(expected);
      }
    }
  }
});

test('a marker after or inside any example of the specification is live just when CommonMark finds a comment', async () => {
  for (const example of examples) {
    for (const at of new Set([example.indexOf('\n') + 1, example.length])) {
      const text = `\n${example.slice(0, at)}<!--{ end }-->\n${example.slice(at)}`;
      const { errors } = await expand(text);
      expect(errors.length > 0, JSON.stringify(text)).toBe(toHtml(text).includes('<!--{ end }-->'));
    }
  }
});

test('a block in any nesting becomes its tree, and nothing else changes', async () => {
  const drawn = fc.asyncProperty(documents(fc.constant('```ruut\na (b)\n```')), async (text) => {
    const expected = toHtml(text).replaceAll('ruut">a (b)', 'text">a\n└── b');
    expect(toHtml((await expand(text)).text)).toBe(expected);
  });
  await fc.assert(drawn, seeded(500));
});

test('in any nesting, text outside the regions parses as before, and a second run changes nothing', async () => {
  const { path } = project(Object.fromEntries(CONTENTS.map((content, index) => [index, content])));
  const options = { path: path('doc.md'), inPlace: true };
  const regions = fc
    .tuple(fc.nat(CONTENTS.length - 1), fc.constantFrom('', 'old\n', '\nold\n\n'))
    .map(([file, old]) => `<!--{ ${file} | code }-->\n${old}<!--{ end }-->`);
  const REGION = /<!--\{ (\d+) \| code \}-->\n(.*?)<!--\{ end \}-->/gs;
  const escaped = (text) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

  const refreshed = fc.asyncProperty(documents(regions), async (before) => {
    const { text, errors } = await expand(before, options);
    expect(errors).toEqual([]);
    expect(toHtml(text).replace(REGION, '$1')).toBe(toHtml(before).replace(REGION, '$1'));
    for (const [, file, body] of toHtml(text).matchAll(REGION))
      expect(body).toBe(`<pre><code>${escaped(CONTENTS[file])}\n</code></pre>\n`);
    expect((await expand(text, options)).text).toBe(text);
  });
  await fc.assert(refreshed, seeded(500));
});
