import { expect, test } from 'vitest';
import { splitWords } from '../../src/options/meta.ts';

test.each([
  [['/the body is/', 'dedent']],
  [['ins=/a\\/ b = c/', 'del=/omit me/']],
  [['/a b/1-2', '/c d/#id']],
  [['file=/a', 'body', 'title=b/']],
  [['dir=/src', 'links=https://example.com/']],
  [['/a', 'file=b/']],
])('%j are the words of their fence', (words) =>
  expect([...splitWords(words.join(' '))].map(({ raw }) => raw)).toEqual(words),
);
