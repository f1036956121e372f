import { Source } from '@ruut/core/internal/text';
import spec from 'commonmark-spec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/seeded.js';
import { parseLeaves } from '../../src/markdown/leaves.ts';
import { scan } from '../../src/markdown/scan.ts';

const piece = fc.oneof(
  fc.constantFrom(...spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t'))),
  fc.constantFrom('\n', '```a b \nc\n\n```\n', '~~~\n~~~\n', '<!-- a -->\n', '!!! note\n', '    a\n', '[^a]: b\n'),
);
/** A one-line comment at the margin lacks the line end in its content. */
const comparable = (leaf) => ({ ...leaf, token: { ...leaf.token, content: leaf.token.content.replace(/\n$/, '') } });

test('a scan finds the leaves that a parse of the whole page finds', () => {
  const page = fc.tuple(fc.array(piece, { maxLength: 8 }), fc.constantFrom('\n', '\r\n'), fc.constantFrom('a', '`'));
  const agree = fc.property(page, ([pieces, lineEnd, wanted]) => {
    const source = new Source(`\n${pieces.join('')}`.replaceAll('\n', lineEnd));
    const { text } = source;
    const all = parseLeaves(source, 0, text.length);
    const expected = all.filter(({ lineStarts, end }) => text.slice(lineStarts[0], end).includes(wanted));
    expect(scan(source, new RegExp(wanted, 'g')).map(comparable)).toEqual(expected.map(comparable));
  });
  fc.assert(agree, seeded(2000));
});
