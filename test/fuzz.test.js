import { parse, RuutError, renderText } from '@ruut/core';
import fc from 'fast-check';
import JSON5 from 'json5';
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { fence, markerPair, project } from './support/files.js';
import { seeded } from './support/seeded.js';
import { WORST_CASES } from './support/worst-cases.js';

/** Text made of the words of a grammar, given with `·` between them, and now and then of anything. */
const soup = (words) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...words.split('·')) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 24, size: 'max' },
    )
    .map((parts) => parts.join(''));

const NOTES = 'a·b c· ·\n·\r\n·\t· # ·**·++ ·-- ·`·...·"';
const JSON_WORDS = '{·}·[·]·:·,·name·children·"a"·\'·"·\\·1.0·null·//·/*·*/·\n·\u2028·{name: 1, children: [·]}·{a: ';
const GRAMMARS = {
  parens: `${NOTES}·(·)·,`,
  outline: `${NOTES}·  ·- ·* `,
  tree: `${NOTES}·├── ·└─ ·│   ·|--·\`-- ·+---·\\---·─·┬·┌ ·C:.·+ ·- ·\n├── ·\n│   `,
  paths: `${NOTES}·/·\\·./·\\303·\\251`,
  json: JSON_WORDS,
  jsonprop: JSON_WORDS,
};

function expectPlaced(error) {
  expect(error).toBeInstanceOf(RuutError);
  expect(Math.min(error.line, error.column), error.message).toBeGreaterThanOrEqual(1);
}

test.each(Object.entries(GRAMMARS))('%s gives a tree or an error with a place', (name, words) => {
  const survives = fc.property(soup(words), fc.constantFrom(name, 'auto'), fc.boolean(), (source, format, values) => {
    try {
      renderText(parse(source, { format, values }), { fold: true, sort: 'folders' });
    } catch (error) {
      expectPlaced(error);
    }
  });
  fc.assert(survives, seeded(2000));
});

test('the JSON reader finds the keys that json5 finds', () => {
  const keysOf = (value) =>
    value?.constructor === Object
      ? Object.entries(value)
          .map(([key, inner]) => [key, keysOf(inner)])
          .sort()
      : [];
  const labelsOf = (nodes = []) => nodes.map(({ label, children }) => [label, labelsOf(children)]).sort();
  const agrees = fc.property(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.constantFrom('', ' /* } */ ', '// "\n'),
    (value, comment) => {
      const source = `{${comment}root: ${JSON5.stringify(value, null, 1)}${comment}}`;
      expect(labelsOf(parse(source, { format: 'json' }))).toEqual(keysOf(JSON5.parse(source)));
    },
  );
  fc.assert(agrees, seeded(500));
});

test('a long JSON source is valid just when json5 says so', () => {
  const throws = (call) => {
    try {
      return void call();
    } catch (error) {
      return error;
    }
  };
  const gap = `/*${' '.repeat(2 ** 16)}*/`;
  const words = ['{', 'a:', '[', '{', 'b:', '[', ']', '}', ',', '{', '}', ']', ',', 'c:', '{', '}', '}'];
  const at = fc.nat(words.length - 1);
  const agrees = fc.property(at, at, fc.constantFrom('', '{', '}', '[', ']', ',', '1'), (long, changed, word) => {
    const source = words.map((own, index) => (index === long ? gap : '') + (index === changed ? word : own)).join(' ');
    const [ours, theirs] = [
      throws(() => parse(source, { format: 'json', values: true })),
      throws(() => JSON5.parse(source)),
    ];
    expect(ours?.column).toBe(theirs && Math.min(theirs.columnNumber, source.trimEnd().length + 1));
  });
  fc.assert(agrees, seeded(200));
});

describe('a document gives text, or errors with places', () => {
  const MARKDOWN =
    '\n·\n\n·\r·> ·- ·  ·\t·```·~~~·ruut·`·<div>·<pre>·<!--·-->·<!--{ ·f·d | ruut· | code· }-->·<!--{ f }-->·<!--{ end }-->·include::f[]·:toc:·## h·|·---';
  test.each([
    [
      'meta',
      'md',
      'format·depth·symbols·dir·file·links·verify·ignore·output=html·json·=·"·\'·\\· ·{·}·[·]·1·d·f·&amp;·*',
      (text) => fence(`ruut ${text}`, 'a (**b**)'),
    ],
    ['template', 'md', '{·}·{{·a·.·0·b· ', (text) => fence(`ruut template="${text}"`, '{a: [{b: 1}]}')],
    [
      'marker',
      'md',
      ' | · | · ·:·"·#"·"#·\\·code·lines: ·line: ·region: ·match: ·wrap: ·headings: ·line-numbers·ruut·dedent·1·-1·(·=',
      (text) => markerPair(`f ${text}`),
    ],
    [
      'include line',
      'md',
      'lines=·tag=·tags=·indent=·leveloffset=·encoding=·opts=optional·1·..·;·,·"·!·*·{a}·]·[',
      (text) => `include::f[${text}]`,
    ],
    ['Markdown', 'md', MARKDOWN, String],
    ['MDX', 'mdx', `${MARKDOWN}·{·}·</div>·import ·{/* ruut: f */}·{/* ruut: end */}·{/* ruut: toc: below */}`, String],
    ['folder region', 'md', `${GRAMMARS.tree}·d/·x.ts`, (text) => markerPair('d | ruut', fence('text', text))],
    [
      'notes of a folder',
      'md',
      `${NOTES}·d·/·x.ts·..`,
      (text) => fence('ruut dir=d', text) + fence('ruut verify', text),
    ],
    [
      'AsciiDoc',
      'adoc',
      '\n·\n·----·////·[ruut]·[ruut,·]·a (·include::f[]·include::·:a: ·{a}·ifdef::a[]·endif::[]·.T',
      String,
    ],
  ])('%s', async (_, extension, words, document) => {
    const path = project({ f: '# one\ntwo (a)\n', 'd/x.ts': '' }).path(`doc.${extension}`);
    const survives = fc.asyncProperty(soup(words), async (text) => {
      const first = await expand(document(text), { path, inPlace: true });
      for (const error of [...first.errors, ...(await expand(document(text), { path })).errors]) expectPlaced(error);
      if (first.errors.length === 0)
        expect(await expand(first.text, { path, inPlace: true })).toMatchObject({ text: first.text, errors: [] });
    });
    await fc.assert(survives, seeded(400));
  });

  test.each(Object.entries(WORST_CASES))('%s', async (_, make) => {
    const { text, errors } = await expand(make(20_000));
    expect(text).not.toBe('');
    for (const error of errors) expectPlaced(error);
  });
});
