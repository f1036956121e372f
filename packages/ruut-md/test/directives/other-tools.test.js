import { describe, expect, test } from 'vitest';
import { lines, markerPair } from '../../../../test/support/files.js';
import { expanded, failure } from '../support.js';

describe('a part of a file, as another tool writes it,', () => {
  const sources = {
    'a.ts': lines('// #region r', 'one();', '// #endregion', '// tag::t[]', 'two();', '// end::t[]'),
    'my b.md': lines('# Use', 'text'),
    'c#L1': 'named so\n',
  };
  const adviceFor = async (page) => (await failure(page, sources)).split('; write ')[1];

  test.each([
    ['a.ts#L1-L3', 'a.ts | lines: 1 3'],
    ['a.ts#L2', 'a.ts | line: 2'],
    ['a.ts#L2-', 'a.ts | lines: 2'],
    ['a.ts:1:3', 'a.ts | lines: 1 3'],
    ['a.ts#r', 'a.ts | region: r, or a.ts | symbol: r'],
    ['a.ts#r{1}', 'a.ts | region: r, or a.ts | symbol: r'],
    ['"my b.md#use"', '"my b.md" | region: use, or "my b.md" | section: use'],
    ['gone.ts#L1', undefined],
  ])('in the marker %s is to be %s', async (marker, advice) =>
    expect(await adviceFor(markerPair(marker))).toBe(advice),
  );

  test.each([
    ['lines: 1-3', 'lines: 1 3'],
    ['lines: 1 - 3', 'lines: 1 3'],
    ['lines: 1..3', 'lines: 1 3'],
    ['lines: L1 L3', 'lines: 1 3'],
    ['lines: 2-', 'lines: 2'],
    ['lines: 1,3', 'line: 1 3'],
    ['line: 1-3', 'lines: 1 3'],
    ['lines=1-3', 'lines: 1 3'],
    ['region=r', 'region: r'],
  ])('in the filter %s is to be %s', async (filter, advice) => {
    expect(await adviceFor(markerPair(`a.ts | ${filter}`))).toBe(advice);
    expect(await expanded(markerPair(`a.ts | ${advice}`), sources)).toMatch(/one|region/);
  });

  test.each([
    ['include::a.ts#L1-L3[]', 'include::a.ts[lines=1..3]'],
    ['include::a.ts#t[]', 'include::a.ts[tag=t]'],
    ['include::a.ts[lines=1-2;5-]', 'lines=1..2;5..'],
  ])('in %s is to be %s', async (line, advice) => expect(await adviceFor(`${line}\n`)).toBe(advice));

  test('is a name like any other if a file has it', async () => {
    expect(await expanded(markerPair('c#L1'), sources, { stripMarkers: true })).toBe('named so\n');
  });
});
