import { expect, test } from 'vitest';
import { whenReleased } from '../../src/run/write.ts';

test('a rename over an open file is tried again, on Windows only', () => {
  const busyTwice = () => {
    const calls = [];
    return [
      calls,
      () => {
        if (calls.push('rename') < 3) throw Object.assign(new Error('busy'), { code: 'EPERM' });
      },
    ];
  };
  const [calls, rename] = busyTwice();
  whenReleased(rename, 'win32');
  expect(calls).toHaveLength(3);
  expect(() => whenReleased(busyTwice()[1], 'linux')).toThrow('busy');
});
