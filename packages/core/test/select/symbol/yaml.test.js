import { expect, test } from 'vitest';
import { selected } from '../support.js';

const WORKFLOW = [
  'on: [push, { a: 1 }] ¶ jobs: ¶   # Tests. ¶   test: ¶     steps: ¶     - run: make # Quick.',
  '    # Second. ¶     - &shared ¶       name: B ¶     - run: | ¶         a ¶           # b ¶       if: c',
  '  # Publishes. ¶   "a.b": ¶   1.10: *shared',
].join(' ¶ ');

test.each([
  [['on'], 'on: [push, { a: 1 }]'],
  [['on.1.a'], 'a: 1'],
  [['on', true], 'push, { a: 1 }'],
  [['jobs.test.steps.0'], '- run: make # Quick.'],
  [['steps.0.run', true], 'make'],
  [['steps.1'], '# Second. ¶ - &shared ¶   name: B'],
  [['steps.2.run'], 'run: | ¶   a ¶     # b'],
  [['steps.2.run', true], 'a ¶   # b'],
  [['steps.2', true], 'run: | ¶   a ¶     # b ¶ if: c'],
  [['jobs.a.b'], '# Publishes. ¶ "a.b":'],
  [['jobs.1.10'], '1.10: *shared'],
])('%j', (args, rows) => expect(selected('a.yml', WORKFLOW, ['symbol', ...args])).toBe(rows));

test('a key comes without the comment of the next one', () =>
  expect(selected('a.yaml', WORKFLOW, ['symbol', 'test'])).toMatch(/^# Tests\. ¶ test: .* if: c$/));

test('each of several documents has its index for a key', () => {
  const source = 'kind: A ¶ --- ¶ kind: B ¶ spec: 1';
  expect(selected('a.yaml', source, ['symbol', '1'])).toBe('kind: B ¶ spec: 1');
  expect(selected('a.yaml', source, ['symbol', 'spec'])).toBe('spec: 1');
  expect(() => selected('a.yaml', source, ['symbol', 'kind'])).toThrow('use one of 0.kind, 1.kind');
});

test('a file that is not YAML is an error at its line', () =>
  expect(() => selected('a.yaml', 'a: 1 ¶ b: c: d', ['symbol', 'a'])).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining('not valid YAML') }),
  ));
