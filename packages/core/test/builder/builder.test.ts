import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { branch, leaf, TreeBuilder, tree } from '@ruut/core/builder';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../../../../test/support/files.js';
import { shapeOf } from '../support.js';

test('a branch lasts for a using scope, a callback, or from enter to exit', () => {
  const trace = new TreeBuilder();
  {
    using _ = trace.branch('using');
    trace.leaf(1);
  }
  expect(trace.branch('callback', () => trace.leaf(2) ?? 'result')).toBe('result');
  trace.enter('entered');
  trace.leaf(() => '3');
  expect([trace.exit(), trace.exit()]).toEqual([true, false]);
  trace.leaf('root');
  expect(shapeOf(trace.nodes())).toBe('using<1>|callback<2>|entered<3>|root');
});

test('a branch ends when its callback throws', () => {
  const trace = new TreeBuilder();
  expect(() => trace.branch('a', () => JSON.parse('{'))).toThrow(SyntaxError);
  trace.leaf('b');
  expect(trace.nodes()).toEqual([{ label: 'a' }, { label: 'b' }]);
});

test('concurrent tasks keep their own places', async () => {
  const trace = new TreeBuilder();
  const task = (name, pause) =>
    trace.branch(name, async () => {
      await sleep(pause);
      using _ = trace.branch('step');
      await sleep(pause);
      trace.leaf(`${name} done`);
    });
  await trace.branch('all', () => Promise.all([task('slow', 15), task('fast', 10)]));
  trace.leaf('after');
  expect(shapeOf(trace.nodes())).toBe('all<slow<step<slow done>>|fast<step<fast done>>>|after');
});

test('named trees are apart from the default one, each with its style', () => {
  tree('other').configure({ style: 'debug' });
  branch('a', () => {
    tree('other').branch('x', () => {
      leaf('b');
      tree('other').leaf('y');
    });
  });
  expect([tree().text(), String(tree('other'))]).toEqual(['a\n└── b', 'x\n└╼ y']);
});

test('a tree that is off records nothing and makes no label, but runs callbacks', () => {
  const trace = new TreeBuilder();
  const label = vi.fn();
  trace.enabled = false;
  trace.leaf(label);
  expect(trace.branch(label, () => 'ran')).toBe('ran');
  expect(label).not.toHaveBeenCalled();
  expect(trace.nodes()).toEqual([]);
});

test('reading clears only when asked', () => {
  const trace = new TreeBuilder();
  trace.enter('a');
  expect([trace.text(), trace.text({ clear: true }), trace.text()]).toEqual(['a', 'a', '']);
  trace.leaf('b');
  expect(trace.text()).toBe('b');
});

test('a deferred write and print happen when the scope throws', () => {
  const file = project().path('out/trace.txt');
  const printed = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => printed.mockRestore());
  const trace = new TreeBuilder();
  expect(() => {
    using _print = trace.deferPrint({ clear: true });
    using _write = trace.deferWrite(file);
    using _branch = trace.branch('last');
    trace.leaf('words');
    throw new Error('crash');
  }).toThrow('crash');
  expect(fs.readFileSync(file, 'utf8')).toBe('last\n└── words\n');
  expect(printed.mock.calls).toEqual([['last\n└── words\n']]);
  expect(trace.nodes()).toEqual([]);
});
