import { describe, expect, test } from 'vitest';
import { excerptOf } from '../../../src/select/excerpt.ts';
import { select } from '../../../src/select/index.ts';
import { shown } from './support.js';

const selects = (source, expected, name = 'a') => expect(shown(`region: ${name}`, source)).toBe(expected);

describe.each([
  ['#region NAME', '#endregion'],
  ['# region NAME', '# endregion'],
  ['//region NAME', '//endregion'],
  ['  // region NAME', '  // endregion NAME'],
  ['// region: NAME', '// endregion: NAME'],
  ['-- region NAME', '-- endregion'],
  ['<!-- region NAME -->', '<!-- endregion -->'],
  ['#region NAME', '# endregion'],
  ['# region NAME', '#endregion'],
  ['#Region "NAME"', '#End Region'],
  ['#region NAME', '#endregion // NAME'],
  ['// [START NAME]', '// [END NAME]'],
  ['<!-- [START NAME] -->', '<!-- [END NAME] -->'],
  ['# --8<-- [start:NAME]', '# --8<-- [end:NAME]'],
  ['<!-- --8<-- [start:NAME] -->', '<!-- --8<-- [end:NAME] -->'],
  ['// begin-snippet: NAME', '// end-snippet'],
  ['/* #docregion NAME */', '/* #enddocregion NAME */'],
  ['# #docregion NAME', '# #enddocregion'],
  ['@rem #region NAME', '@rem #endregion'],
  ['<!-- #region NAME --> Intro', '<!-- #endregion NAME -->'],
  ['  "// #region NAME": "",', '  "// #endregion": ""'],
  ...[
    ['@*', '*@'],
    ['{{!', '}}'],
    ['{{~!--', '--~}}'],
    ['{{--', '--}}'],
    ['{{/*', '*/}}'],
    ['{{- /*', '*/ -}}'],
    ['{#-', '-#}'],
    ['{% comment %}', '{% endcomment %}'],
    ['{%- #', '-%}'],
    ['<%--', '--%>'],
    ['<%#', '-%>'],
    ['<% /*', '*/ %>'],
    ['<?php //', '?>'],
    ['{*', '*}'],
    ['#*', '*#'],
    ['<#--', '-->'],
    ['<!--/*', '*/-->'],
    ['{ /*', '*/ }'],
  ].flatMap(([open, close]) => [
    [`${open} #region NAME ${close}`, `${open} #endregion ${close}`],
    [`${open} region NAME ${close}`, `${open} endregion NAME ${close}`],
    [`${open} [START NAME] ${close}`, `${open} [END NAME] ${close}`],
  ]),
])('%s … %s', (open, end) => {
  const around = (name, rows) => `${open.replace('NAME', name)} / ${rows} / ${end.replace('NAME', name)}`;
  const source = `no / ${around('a', `1 / ${around('b', '2')} / 3`)} / no / ${around('a', '4')} / no`;

  test('joins repeats and drops inner comments', () => selects(source, '1 / 2 / 3 / 4'));
  test('selects an inner region', () => selects(source, '2', 'b'));
  test('keeps prose', () => selects(around('a', '# region of the bucket / 1'), '# region of the bucket / 1'));
});

test.each(['#region -- Helpers --', '#region [Fields]', '#region"x"', '#region: x', '#region 🎉', '// region x y'])(
  'the end of an inner %s does not end the outer region',
  (opener) => selects(`#region a / 1 / ${opener} / 2 / #endregion / 3 / #endregion / no`, '1 / 2 / 3'),
);

test.each([
  ['#region a / f(); // #region / 1 / // #endregion / 2 / #endregion', 'f(); // #region / 1 / 2'],
  ["// #region a / #region = 'eu'; / // #endregion / no", "#region = 'eu';"],
  [
    '{{! #region a }} / {{#region}} / {{ region }} / {{/region}} / {{! #endregion }}',
    '{{#region}} / {{ region }} / {{/region}}',
  ],
  ['#region a / # end region of the map / 1 / #endregion', '# end region of the map / 1'],
  ['# region a / # region: us-east-1 / # endregion / no', '# region: us-east-1'],
  ['# region a / # region b / 1 / # endregion / # region of x / # endregion', '1 / # region of x'],
  ['# region all of it / #region a / # region of x / #endregion / no / # endregion', '# region of x'],
  ['# region a / # region b / # endregion a / no', '# region b'],
  ['// [START a] / 1 / // [START b] / 2 / // [END a] / no / // [END b]', '1 / 2'],
  ['// [START a] / #region b / 1 / #endregion / // [END a]', '1'],
  ['// #docregion b, a / 1 / // #enddocregion a / no / // #docregion a / 2', '1 / 2'],
])('%s', (source, expected) => selects(source, expected));

test.each([
  '// [START b] / 1 / // [END b]',
  '# region b / 1 / # endregion',
  '#region -- b -- / 1 / #endregion -- b --',
])('a #region keeps %s, as stored pages have it', (inner) =>
  selects(`#region a / ${inner} / #endregion / // [START a] / no / // [END a]`, inner),
);

test.each([
  ['# region a / 1', /never ended/],
  ['# region a / # region b / 1 / # endregion', /never ended/],
  ['// [START a] / 1 / // [END b]', /never ended/],
  ['# region of x / // [START bcde] / // [END bcde]', /no region "a"; use one of bcde$/],
])('%s is an error', (source, message) => expect(() => shown('region: a', source)).toThrow(message));

describe.each(['// #', '# '])('an end too many, after %j', (sign) =>
  test.each([
    ['region a / 1 / endregion gone / 2 / endregion a / no', '1 / 2'],
    ['region a / 1 / endregion / 2 / endregion a / no', '1 / 2'],
    ['region a / 1 / endregion gone / 2 / endregion / no', '1 / 2'],
    ['region a / 1 /   endregion / 2 / endregion / no', '1 / 2'],
    ['region a / region b / 1 / endregion b / endregion b / 2 / endregion / no', '1 / 2'],
    ['region a / region b / 1 / endregion / endregion / region c / 2 / endregion / endregion a', '1 / 2'],
    ['region a / 1 / endregion x / 2 / endregion y / 3 / endregion a / no', '1 / 2 / 3'],
    ['region o / no / region a / 1 / endregion / 2 / endregion a / no / endregion', '1 / 2'],
    ['region a / region b / 1 / endregion x / 2 / endregion b / 3 / endregion / no', '1 / 2 / 3'],
    ['region a / 1 / endregion a / no / endregion', '1'],
    ['region a / 1 / endregion b / no / region b / no / endregion b / endregion b', '1'],
    ['endregion / region a / 1 / endregion / no / region b / no / endregion a', '1'],
  ])('%s', (source, expected) => selects(source.replace(/(?:end)?region/g, `${sign}$&`), expected)),
);

test('prose does not take the end that a stray leaves over', () =>
  selects('# region a / # endregion x / # region of the map / 1 / # endregion a', '# region of the map / 1'));

test.each([
  ['#region a / 1 / #region a / 2 / #endregion / 3 / #endregion / no', '1 / 2 / 3'],
  ['# #docregion a / 1 / # #docregion a / 2 / # #enddocregion a / 3', '1 / 2 / 3'],
  ['// tag::a[] / 1 / // ANCHOR: a / 2 / // end::a[] / 3 / // ANCHOR_END: a / no', '1 / 2 / 3'],
])('regions of one name that overlap give each line once: %s', (source, expected) => selects(source, expected));

test('asking for a name that reads like prose does not change the next selection from that text', () => {
  const source = '# region set it up / 1 / # region of the map / 2 / # endregion';
  expect(shown('region: "set it up"', source)).toBe('1 / # region of the map / 2');
  expect(shown('omit', source)).toBe('# region set it up / 1 / 2');
});

describe('in a Markdown file', () => {
  const inMarkdown = (source, filters = 'region: a') => shown(filters, source, 'a.md');

  test.each([
    '```js / // #region b / go(); / // #endregion / ```',
    '~~~ / // #endregion / ``` / // #endregion / ~~~',
    '````md / ``` / <!-- #endregion --> / ``` / <!-- #region a --> / ````',
    '1. ```js /    // #endregion /    ```',
    '!!! note /     ```py /     # endregion /     ```',
    'Text /  /     // #endregion /  / More',
    '## Region / 1 / ## Region names / 2 / ### End region',
    '<!-- / ``` / --> / 1',
    '``` is not `a fence`',
  ])('%s is text', (rows) => {
    const source = `no / <!-- #region a --> / ${rows} / <!-- #endregion --> / no`;
    expect(inMarkdown(source)).toBe(rows);
    expect(inMarkdown(source, 'region: a | omit')).toBe(rows);
  });

  test('an indented comment is still one', () =>
    expect(inMarkdown('- 0 /     <!-- #region a --> /     1 /     <!-- #endregion -->')).toBe('    1'));
  test('a region that is only in a fence is found there', () =>
    expect(inMarkdown('```js / no / // #region a / 1 / // #endregion / ```')).toBe('1'));
});

test.each([
  ['#region a / 1 / #endregion / 2 / #endregion', ['the region "a" ends at the text:3, but the end at line 5']],
  ['#region a / 1 / #endregion / #endregion', []],
  ['#region a / 1 / #endregion / #region b / 2 / #endregion / 3 / #endregion', []],
])('a second end that looks alike gets a warning only if code is left out: %s', (source, expected) => {
  const warnings = [];
  select(excerptOf(source.replaceAll(' / ', '\n'), 'text'), 'region', ['a'], (message) => warnings.push(message));
  expect(warnings).toEqual(expected.map((start) => expect.stringContaining(start)));
});
