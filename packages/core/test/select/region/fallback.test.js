import { describe, expect, test } from 'vitest';
import { shown } from './support.js';

describe.each([
  ['//! [NAME]', '//! [NAME]', '//! ...'],
  ['  //![NAME]', '  //! [NAME]', '  //! ...'],
  ['/* [NAME] */', '/* [NAME] */', '/* ... */'],
  ['## [NAME]', '## [NAME]', '## ...'],
  ['<!-- [NAME] -->', '<!-- [NAME] -->', '<!-- ... -->'],
  ['// <NAME>', '// </NAME>', '// ...'],
  ['//<NAME>', '//</NAME>', '// ...'],
  ["' <NAME>", "' </NAME>", "' ..."],
  ['# <NAME>', '# </NAME>', '# ...'],
  ['<!-- <NAME> -->', '<!--</NAME>-->', '<!-- ... -->'],
  ['@* <NAME> *@', '@* </NAME> *@', '@* ... *@'],
  ['// @start region="NAME"', '// @end', '// ...'],
  ['// @start region = NAME :', "// @end region='NAME'", '// ...'],
  ['# @start region=NAME', '# @end', '# ...'],
  ['// snippet-start:[NAME]', '// snippet-end:[NAME]', '// ...'],
  ['<!-- snippet-start:[NAME] -->', '<!-- snippet-end:[NAME] -->', '<!-- ... -->'],
])('%s … %s', (open, end, ellipsis) => {
  const around = (name, rows) => `${open.replace('NAME', name)} / ${rows} / ${end.replace('NAME', name)}`;
  const source = `no / ${around('a', `1 / ${around('b.c', '2')} / 3`)} / no / ${around('a', '4')} / no`;

  test('joins repeats and drops inner comments', () => expect(shown('region: a', source)).toBe('1 / 2 / 3 / 4'));
  test('selects an inner region', () => expect(shown('region: b.c', source)).toBe('2'));
  test('folds one', () => expect(shown('region: a | omit: b.c', source)).toBe(`1 / ${ellipsis} / 3 / 4`));
  test('is named in the error for a slip', () => expect(() => shown('region: b.d', source)).toThrow('mean "b.c"?'));
  test('must end', () => expect(() => shown('region: a', `${open.replace('NAME', 'a')} / 1`)).toThrow('never ended'));

  test('is text to a page that does not ask for it', () => {
    expect(shown('omit', source)).toBe(source);
    expect(shown('region: o', `// [START o] / ${source} / // [END o]`)).toBe(source);
    expect(shown('region: a', `${source} / # region a / 5 / # endregion`)).toBe('5');
  });
});

test.each([
  ['//! [a] / // [1, 2] / #[test] / // [1, 2] / #[test] / //! [a]', '// [1, 2] / #[test] / // [1, 2] / #[test]'],
  ['//! [a] / // <b> / #region c / 1 / #endregion / // </b> / //! [a]', '// <b> / 1 / // </b>'],
  ['// <a> / /// <summary> / /// </summary> / // <br> / // </a>', '/// <summary> / /// </summary> / // <br>'],
  ['// <a> / 1 / // <b> / 2 / // </A> / no / // </b>', '1 / 2'],
  ['no /   1; // @start region=a /   2; // @end / no', '  1; /   2;'],
  ['// @start region=a / // @highlight region regex="x" / 1 / // @end / 2 / // @end / no', '1 / 2'],
  ['// @start region=a / 1; // @highlight substring="region" / // @end', '1; // @highlight substring="region"'],
  ['// @start region=a @link region target=B / 1 / // @end @end / no', '1'],
  ['# snippet-start:[a] / 1 / # snippet-end:[a] / no / # snippet-append:[a] / 2 / # snippet-end:[a]', '1 / 2'],
])('%s', (source, expected) => expect(shown('region: a', source)).toBe(expected));

test('a name of Doxygen may have spaces', () =>
  expect(shown('region: "Add a file"', '//! [Add a file] / 1 / //! [Add a file]')).toBe('1'));

test.each(['[a] / [a]', '- [a] / - [a]', '#[a] / #[a]', '<a> / </a>', '/// <a> / /// </a>'])(
  '%s is no region',
  (source) => expect(() => shown('region: a', source)).toThrow('has no region "a"; mark it with'),
);
