import { parse, prettify, RuutError } from '@ruut/core';
import { describe, expect, test } from 'vitest';
import { errorOf, shapeOf } from '../support.js';

const read = (source, options) => shapeOf(parse(source, options));

describe('parens', () => {
  test.each([
    ['keeps spaces inside labels', ' Big box ( small  box ,pen)', 'Big box<small  box|pen>'],
    ['allows spare and missing commas', 'a (,b (c) d,,)', 'a<b<c>|d>'],
    ['separates siblings at a line break', 'a (\r\n  b\r\n  c\r\n)\r\nd', 'a<b|c>|d'],
    ['takes off quotes that guard a delimiter', 'a ("(shop)" (p), "x, y")', 'a<(shop)<p>|x, y>'],
    ['leaves other quotes', `a ("b", it's, 5" disk)`, `a<"b"|it's|5" disk>`],
    ['has no comments', 'a (b # c)', 'a<b # c>'],
  ])('%s', (_, source, expected) => expect(read(source)).toBe(expected));

  test.each([
    ['a (b', '1:3', 'never closed'],
    ['a (\nb))', '2:3', 'closes nothing'],
    ['a (b) (c)', '1:7', 'no label before it'],
  ])('rejects %j at %s', (source, place, message) => {
    expect(errorOf(() => parse(source))).toMatchObject({
      place,
      code: 'syntax',
      message: expect.stringContaining(message),
    });
  });
});

describe('json', () => {
  test('keeps the order of keys that look like numbers', () => {
    expect(read('{"2024": {"10": 0, "9": 0}, b: 0, "1": 0}')).toBe('2024<10|9>|b|1');
  });
  test('reads JSON5', () => {
    expect(read("// note\n{ 'a\\u0041': { /* } */ __proto__: {b: 0x1F,}, }, }")).toBe('aA<__proto__<b>>');
  });
  test('shows scalars and items with values', () => {
    expect(read('{a: 1.50, b: [true, {c: "x"}], d: null}', { values: true })).toBe('a: 1.50|b<true|[1]<c: x>>|d: null');
  });
  test('leaves out an array only when the format is named', () => {
    expect(read('{a: [1]}', { format: 'json' })).toBe('a');
    expect(errorOf(() => parse('{a: [1]}'))).toMatchObject({ code: 'ambiguous', place: '1:5' });
  });
  test('reports a syntax error at its place', () => {
    expect(errorOf(() => parse('{a: {\r\n  b: 1 c: 2}}'))).toMatchObject({ code: 'syntax', place: '2:8' });
  });
});

describe('jsonprop', () => {
  const label = (template, source) => prettify(source, { template });

  test('skips a child that is null, and rejects one that can be no label', () => {
    expect(read('{name: "a", children: [null, "b"]}')).toBe('a<b>');
    expect(errorOf(() => parse('{name: "a", children: [true]}'))).toMatchObject({
      place: '1:24',
      message: 'a child must be an object, a string or a number',
    });
  });
  test('takes children from an array or an object', () => {
    expect(read('[{name: "a", children: {x: {name: "b", children: null}, y: "c", z: 7}}, "d"]')).toBe('a<b|c|7>|d');
  });
  test.each([
    ['{n}', '{n: 1.10}', '1.10'],
    ['{n}', '{n: 12345678901234567890}', '12345678901234567890'],
    ['{n}', "{n: {a: [1.0, 'x', null]}}", '{"a":[1.0,"x",null]}'],
    ['{a.b}', '{"a.b": "key", a: {b: "path"}}', 'key'],
    ['{a.b.1}', '{a: {b: ["x", "y"]}}', 'y'],
    ['{{{n}}}', '{n: 1}', '{1}'],
    ['{n} {toString}', '{n: 1}', '1 <missing>'],
  ])('fills %s from %s', (template, source, expected) => expect(label(template, source)).toBe(expected));

  test('raises on a missing property, at its object', () => {
    const error = errorOf(() => parse('{name: "a", children: [{}]}', { raiseOnMissing: true }));
    expect(error).toMatchObject({ code: 'missing', place: '1:24' });
  });
  test('rejects a stray brace in a template', () => expect(errorOf(() => label('{a', '{a: 1}')).code).toBe('template'));
  test('does not guess when no label is found', () => {
    expect(errorOf(() => parse('[{id: 1}]')).code).toBe('ambiguous');
    expect(read('[{id: 1}]', { format: 'jsonprop' })).toBe('<missing>');
  });
});

describe('outline', () => {
  test.each([
    ['any width', 'a\n b\n     c\n d', 'a<b<c>|d>'],
    ['tabs among spaces', 'a\n\tb\n    c\n\t\td', 'a<b|c<d>>'],
    ['bullets and backticks', '* `a`\n  + b\n\n  - `**c**`', 'a<b|**c**>'],
    ['an indented whole', '    a\n      b\n    c', 'a<b>|c'],
  ])('reads %s', (_, source, expected) => expect(read(source)).toBe(expected));
});

describe('paths', () => {
  test.each([
    ['find', '.\n./a\n./a/b\n./c', 'a<b>|c'],
    ['backslashes', 'a\\b\na\\c\\', 'a<b|c/>'],
    ['a folder that comes back', 'a/b\nc/d\na/e', 'a<b|e>|c<d>'],
    ['absolute paths', '/etc/a\n/etc/b', '/<etc<a|b>>'],
    ["git's quotes", '"a/caf\\303\\251"\n"a/\\"q\\""', 'a<café|"q">'],
  ])('reads %s', (_, source, expected) => expect(read(source)).toBe(expected));
});

describe('auto', () => {
  test.each([
    ['[slug] (page)', '[slug]<page>'],
    ['{id}.ts (a)', '{id}.ts<a>'],
    ['{children: {a: 0}}', 'children<a>'],
    ['a/b', 'a/b'],
    ['a,\nb (c)', 'a|b<c>'],
    ['a (1)\n  b (2)', 'a (1)<b (2)>'],
    ['a # see (x,\n  b', 'a<b>'],
    ['src/\nlib/', 'src/|lib/'],
    ['\ufeffa (b)', 'a<b>'],
  ])('reads %j', (source, expected) => expect(read(source)).toBe(expected));

  test('rejects an empty source', () => expect(() => parse(' \n')).toThrow(RuutError));
});

describe('notes', () => {
  test.each([
    ['a.ts  # the # start', { label: 'a.ts', comment: 'the # start' }],
    ['C#', { label: 'C#' }],
    ['issue #3', { label: 'issue #3' }],
    ['**a.ts** # b', { label: 'a.ts', mark: 'highlight', comment: 'b' }],
    ['++ a', { label: 'a', mark: 'added' }],
    ['-- a', { label: 'a', mark: 'removed' }],
    ['--help', { label: '--help' }],
    ['**/dist/**', { label: '**/dist/**' }],
    ['`++ a # b`', { label: '++ a # b', row: 'literal' }],
  ])('reads %j', (source, node) => expect(parse(source, { format: 'outline' })).toEqual([node]));
});

describe('a source inside one Markdown fence', () => {
  test.each([
    '```json\n{ "r": { "a": {} } }\n```\n',
    '\r\n~~~~\r\nr\r\n└── a\r\n~~~~~',
    '```\nr (a)\n```',
    '```text title="x"\nr\n  a\n```',
  ])('is read without it: %j', (source) => expect(read(source)).toBe('r<a>'));

  test('keeps the places of its errors', () => {
    expect(errorOf(() => parse('```json\n{ a: {},\n  b: ? }\n```'))).toMatchObject({ place: '3:6' });
  });

  test('is not two fences, or one that never closes', () => {
    expect(read('```\na\n```\n```\nb\n```')).toBe('```|a|```|```|b|```');
    expect(read('````\na\n```')).toBe('````|a|```');
  });
});
