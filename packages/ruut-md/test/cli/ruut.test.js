import { expect, test } from 'vitest';
import { project } from '../../../../test/support/files.js';

const ruut = (args, input) => project({ 'src/a.ts': '' }).ruut(args, { input });

test.each([
  [['a (b)'], undefined, 'a\n└── b\n'],
  [['-i', '-f', 'lisp'], 'a(b)\n', 'a\n└── b\n'],
  [['-t', '#{id}', '-c', 'kids', '-r', '{id: 1, kids: [{id: 2}]}'], undefined, '#1\n└── #2\n'],
  [[], Buffer.from('\ufeffé (b)\r\n', 'utf16le'), 'é\n└── b\n'],
  [['--encoding', 'cp437'], Buffer.from([0x61, 10, 0xc0, 0xc4, 0xc4, 32, 0x62]), 'a\n└── b\n'],
  [['--dir', 'src'], undefined, 'src/\n└── a.ts\n'],
  [['-V'], undefined, expect.stringMatching(/^ruut \d+\.\d+\.\d+\n$/)],
  [['-h'], undefined, expect.stringContaining('-t, --template')],
])('ruut %j', (args, input, stdout) => expect(ruut(args, input)).toEqual({ status: 0, stdout, stderr: '' }));

test.each([
  [[], 64, 'no input'],
  [['a', 'b'], 64, 'give one tree'],
  [['--stlye', 'ascii', 'a'], 64, 'did you mean "--style"'],
  [['-f', 'xml', 'a'], 64, 'use one of auto'],
  [['a (b'], 65, '<argument>:1:3: this "(" is never closed; add its ")"\n  | a (b\n  |   ^\n'],
  [['-t', '{', '{}'], 65, 'stray "{"'],
])('ruut %j exits with %i', (args, status, message) => {
  expect(ruut(args, '')).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([
  ['.', 'ruut: "." is drawn as typed; to draw that folder, use --dir\n'],
  ['a.txt', 'ruut: "a.txt" is drawn as typed; to read the tree in that file, use --file\n'],
  ['b.txt', ''],
])('ruut %s draws that label, and says %j', (label, stderr) => {
  expect(project({ 'a.txt': '' }).ruut([label])).toEqual({ status: 0, stdout: `${label}\n`, stderr });
});
