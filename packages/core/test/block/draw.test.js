import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { has, project } from '../../../../test/support/files.js';
import { drawnPage } from './support.js';

describe('a guess of jsonprop', () => {
  const NESTED = '[{name: "a",\n  nodes: [{name: "b", nodes: [{name: "c"}]}]}, {name: "d", nodes: [{name: "e"}]}]';

  test('draws as before, and warns once at a key whose objects it leaves out', () =>
    expect(drawnPage('ruut', NESTED)).toMatchObject({
      text: 'a\nd',
      warnings: [
        '3:3: the objects in "nodes" are left out; set children to "nodes" to draw them, or format=jsonprop to leave them out',
      ],
    }));

  test.each([
    ['ruut template={name}!', NESTED],
    ['ruut', '{name: "a", children: [{name: "b", nodes: {c: {name: "c"}}}]}'],
  ])('%s warns for %s', (info, body) =>
    expect(drawnPage(info, body).warnings).toEqual([expect.stringContaining('"nodes"')]),
  );

  test.each([
    ['ruut children=nodes', NESTED],
    ['ruut children=children', NESTED],
    ['ruut jsonprop', NESTED],
    ['ruut template={nodes.0.name}', NESTED],
    ['ruut', '[{name: "a", stats: {size: 1}, tags: ["x"], nodes: []}]'],
  ])('%s has no warning for %s', (info, body) =>
    expect(drawnPage(info, body)).toMatchObject({ warnings: [], errors: [] }),
  );

  test.runIf(has('tree'))('names the key of tree -J', () => {
    const json = execFileSync('tree', ['-J'], { cwd: project({ 'a/b': '' }).root, encoding: 'utf8' });
    expect(drawnPage('ruut', json).warnings).toEqual([expect.stringContaining('"contents"')]);
  });
});
