import { expect, test } from 'vitest';
import { repository, sources, to } from './support.js';

const shop = () =>
  repository({ ...sources('cart/pay.go'), 'README.md': '[Pay](cart/pay.go)\n' }, { 'cart/pay.go': to('till/bill.go') });
/** The nouns of the summary, such as `tree` in "0 trees checked". */
const checked = ({ stderr }) => [...stderr.matchAll(/(\w+?)s? checked/g)].map(([, noun]) => noun).join(' ');

test('--select takes the place of what the config selects, and --paths adds to either', () => {
  const { audit, write } = shop();
  expect(checked(audit())).toBe('tree');
  expect(checked(audit('--select', 'paths'))).toBe('path');
  expect(checked(audit('--select', 'paths, trees'))).toBe('tree path');
  expect(checked(audit('--select=paths', '--select=trees'))).toBe('tree path');
  write({ 'ruut.config.json': '{ "select": ["paths"] }' });
  expect(checked(audit())).toBe('path');
  expect(checked(audit('--paths'))).toBe('tree path');
  expect(checked(audit('--select', 'trees'))).toBe('tree');
});

test('an unknown check is an error that lists the known ones', () => {
  const { audit, write } = shop();
  expect(audit('--select', 'pahts')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"pahts"; did you mean "paths"\? Select all, or any of trees, paths/),
  });
  expect(audit('--select', '').status).toBe(2);
  write({ 'ruut.config.json': '{\n  "select": "links"\n}' });
  expect(audit().stderr).toMatch(/^ruut\.config\.json:2:3: there is no check "links"/);
});
