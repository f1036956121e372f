import { describe, expect, test } from 'vitest';
import { rowsOf, selected, textOf } from '../support.js';

/** A name as a marker has it: perhaps in quotes, and perhaps with `body` after it. */
function symbol(typed) {
  const [, name, body] = /^"?(.*?)"?( body)?$/.exec(typed);
  return body ? ['symbol', name, true] : ['symbol', name];
}

/** In a case, `«` and `»` are around what the symbol gives, unless a third entry says that. */
function cases(file, rows) {
  test.each(rows)(`${file}: %s in %s`, (name, marked, expected = /«(.*)»/.exec(marked)[1]) =>
    expect(selected(file, marked.replace(/[«»]/g, ''), symbol(name))).toBe(rowsOf(textOf(expected))),
  );
}

cases('a.ts', [
  [
    'f',
    'a(); ¶ «/** One. */ ¶ export function f(a: 1): 1; ¶ export function f(a: 2): 2; ¶ export function f(a) {}» ¶ b();',
  ],
  ['f body', 'function f(a: 1): 1; ¶ function f(a) { «return a;» }'],
  ['A.x', 'class A { ¶   get x() {} ¶   y() {} ¶   set x(v) {} ¶ }', 'get x() {} ¶ ¶ set x(v) {}'],
  [
    'A.m',
    'class A { ¶   // Why. ¶   @a ¶ ¶   @b() m<T>() { ¶     c; ¶   } ¶ }',
    '// Why. ¶ @a ¶ ¶ @b() m<T>() { ¶   c; ¶ }',
  ],
  ['A.#p', 'class A { «#p = 1;» q = 2 }'],
  ['A.m', 'abstract class A { «abstract m(): void;» }'],
  ['A', '«@dec ¶ export default class A {}»'],
  ['default', 'const a = 1; ¶ «export default function named() {}»'],
  ['default body', 'export default async () => { «go();» };'],
  ['default.server', 'export default defineConfig({ a: 1, «server: { port: 1 }», b: 2 });'],
  ['A.B.f', 'namespace A.B { «export function f() {}» } ¶ function f() {}'],
  ['Window', 'declare global { «interface Window { a: 1 }» }'],
  ['m.f', 'declare module "m" { «function f(): void;» }'],
  ['I.send', 'interface I { a: 1; «send(): void;» }'],
  ['T.a', 'type T = { «a?: 1;» b: 2 };'],
  ['T', '«const T = 1; ¶ type T = typeof T;»'],
  ['E.B', 'enum E { ¶ A, ¶ «B, // Second.» ¶ }'],
  ['api.get', 'const api = { «async get() {}», put: () => 1 } satisfies Api;'],
  ['api.a-b body', "const api = { 'a-b': function () { «c();» } };"],
  ['twice body', 'const twice = (n) => «n[0]»;'],
  ['c', '«export const { a, b: [c = d] } = e;» ¶ const d = 1;'],
  ['send', 'class A { «send() {}» } ¶ function g() { const send = 1; }'],
  ['send', 'class A { send() {} } ¶ «function send() {}»'],
  ['outer.inner', 'function outer() { «function inner() {}» }'],
  ['f', 'a(); // Of a. ¶ «function f() {}»'],
  ['f', '// Apart. ¶ ¶ «// One. ¶ /* Two. */ /* Three. */ ¶ function f() {}» ¶ // Next. ¶ g();'],
  ['f', '// #region x ¶ «// Mine. ¶ function f() {}» ¶ // #endregion'],
  ['id', '«// Region ID ¶ const id = 1;»'],
  ['id', '// region IDs ¶ «const id = 1;» ¶ // endregion'],
  ['é', 'const a = "日本語 😀😀"; «const é = "😀";» const b = 1;'],
  ['f body', 'function f() { // Heading. ¶   // First. ¶   a; ¶ ¶   // Last. ¶ }', '// First. ¶ a; ¶ ¶ // Last.'],
  ['g', 'function f() { a b c ) } ¶ ¶ «function g() {}» ¶ ¶ const = ;'],
]);

cases('a.tsx', [['App body', 'const App = memo(<T,>(p: T) => ( ¶   <b>{p}</b> ¶ ));', '<b>{p}</b>']]);

cases('a.js', [
  ['App', "«function* App() { return <a>it's</a>; }»"],
  ['A.send', 'function A() {} ¶ «A.prototype.send = function () {};»'],
  ['run', '«exports.run = () => {};»'],
  ['module.exports.run', 'module.exports = { «run() {}» };'],
  ['A.f', 'class A { «static f = () => 1;» }'],
  ['f', '«const f = () => 1» ¶ ¶ // Start. ¶ ;(async () => {})()'],
  ['a', '«export const a = `b` // Of a.» ¶ /* Swap. */ ¶ ;[b, c] = [c, b]'],
  ['f', '«exports.f = function () {}» ¶ ;`a`.trim()'],
  ['a', "«it('a', () => {})» ¶ ;[1].forEach(f)"],
  ['a', '«const a = b ¶   .c() ¶ ; // Its own.» ¶ d();'],
]);

cases('a.test.ts', [
  ['"sends it"', "describe('a', () => { ¶ «// Why. ¶ it('sends it', () => {});» ¶ it('b', () => {}); ¶ });"],
  ['"sends it" body', 'test.skip(`sends it`, { timeout: 1 }, async ({ page }) => { «await go();» });'],
  ['a body', "test.describe('a', function () { «it('b', run);» });"],
  ['"b.sends it"', "describe('a', () => it('sends it', f)); describe('b', () => «it('sends it', g)»);"],
  ['"b > c > d"', "suite('a', () => suite('b', () => suite('c', () => «test('d', f)»))); test('d', g);"],
  ['"adds %i"', "«it.concurrent.each([1, 2])('adds %i', (n) => {})»"],
  ['"reads a.json"', "for (const a of b) { «Deno.test('reads a.json', () => {});» }"],
  [`"it's" body`, "xit('it\\'s', fakeAsync(() => { «tick();» }));"],
  ['inner', "test('outer', (t) => { «await t.test('inner', () => {});» });"],
  ['send', "describe('send', () => {}); class A { «send() {}» }"],
]);

cases('a.json', [
  ['a.b', '{ ¶   "a": { ¶     "b": [ ¶       1 ¶     ], ¶     "c": 2 ¶   } ¶ }', '"b": [ ¶   1 ¶ ]'],
  ['a body', '{ ¶   "a": { ¶     "b": 1, ¶     "c": 2 ¶   } ¶ }', '"b": 1, ¶ "c": 2'],
  ['a', '{ ¶     "a": [ ¶   1 ¶     ] ¶ }', '"a": [ ¶ 1 ¶ ]'],
  ['a body', '{ "a": «1.10» }'],
  ['b', '{ "a": { «"b": 1» }, "a.b": 2 }'],
  ['b', '{ "a": { "b": 1 }, «"b": 2» }'],
  ['exports../a.js', '{ "exports": { ".": 1, «"./a.js": 2» } }'],
  ['a.1.b', '{ "a": [{ "b": 1 }, { «"b": 2» }] }'],
  ['1', '[1, «{ "a": 2 }»]'],
  ['é', '{ "😀": "}", «"\\u00e9": 1» }'],
  ['b', '{ ¶ a: 1, // Of a. ¶ // Apart. ¶ ¶ «/* One. */ ¶ // Two. ¶ b: 2, // Of b.» ¶ c: 3, ¶ }'],
]);

cases('a.vue', [
  ['f', '<template><p /></template><script>«function f() {}»</script>'],
  ['a', '<script setup lang="ts" generic="T extends A<B>"> ¶ «const a = <T>b» ¶ </script> ¶ <style>a {}</style>'],
  ['P', "<script lang='tsx'> ¶ «const P = (a: A) => <p>{a}</p>» ¶ </script>"],
  ['greet', '<script> ¶ export default { methods: { «greet() {}» } } ¶ </script>'],
  ['b', '<script> ¶ let a // Of a. ¶ </script> ¶ <p>😀</p> ¶ <script setup> ¶ «let b» ¶ </script>'],
  ['a', '<!-- ¶ <script>let a = 1</script> ¶ --> ¶ <script src="b.js" /> ¶ <script>«let a = 2»</script>'],
]);

cases('a.svelte', [
  [
    'f',
    '<script module lang="ts"> ¶ \t// Why. ¶ \tfunction f() { ¶ \t\tg(); ¶ \t} ¶ </script>',
    '// Why. ¶ function f() { ¶ \tg(); ¶ }',
  ],
  ['a', '<script> ¶   const a = `b ¶ c`; ¶ </script>', 'const a = `b ¶ c`;'],
  ['twice', '<script> ¶ let n = 1; ¶ «$: twice = n * 2;» ¶ </script>'],
  ['a', '<svelte:head> ¶ <script>var a</script> ¶ </svelte:head> ¶ {"<script>"} ¶ <script>«let a»</script>'],
]);

cases('a.py', [
  ['f', '#!/usr/bin/env python ¶ «# Why. ¶ @a ¶ @b(1) ¶ async def f(): pass»'],
  [
    'A.B.m',
    'class A: ¶   class B: ¶     # Why. ¶     def m(s): ¶       a ¶     # Next. ¶     b = 1',
    '# Why. ¶ def m(s): ¶   a',
  ],
  ['A.m', 'class A:  # Of A. ¶   def m(s): pass', 'def m(s): pass'],
  ['f', '«@overload ¶ def f(a: int): ... ¶ ¶ ¶ def f(a): return a»'],
  ['f body', '@t.overload ¶ def f(a: int): ... ¶ def f(a): «return a»'],
  ['f body', 'def f():  # noqa ¶   # First. ¶   a', '# First. ¶ a'],
  ['f', 'if a: ¶   def f(): 1 ¶ else: ¶   def f(): 2', 'def f(): 1 ¶ ¶ def f(): 2'],
  ['f', 'try: ¶   f = g ¶ except E: ¶   def f(): 2', 'def f(): 2'],
  ['Pair', 'a = 1 ¶ «type Pair[T] = tuple[T, T]»'],
  ['b', '«a, b = c = 1, 2  # Both.»'],
  ['A.m', 'class A: ¶   def m(s): ¶     return """ ¶ a: ¶   b ¶ """', 'def m(s): ¶   return """ ¶ a: ¶   b ¶ """'],
]);

cases('a.rs', [
  ['A', '//! Crate. ¶ «/// Doc. ¶ #[derive(B)] // Why. ¶ pub struct A<T>(T);» ¶ impl<T> A<T> {}'],
  ['f', '/// Apart. ¶ ¶ «fn f() { r""; }»'],
  ['"impl A"', 'struct A; ¶ «impl A { fn f() {} }»'],
  ['"impl Display for A"', '«impl fmt::Display for A {}» ¶ impl Debug for A {}'],
  ['A::fmt', "impl<'a, T> fmt::Display for &'a A<T> { «fn fmt() {}» }"],
  ['A::Debug::fmt', 'impl Display for A { fn fmt() { 1 } } impl Debug for A { «fn fmt() { 2 }» }'],
  ['A::From<u8>::from', 'impl From<u8> for A { «fn from() { 1 }» } impl From<i8> for A { fn from() { 2 } }'],
  ['A::len', 'struct A { len: u8 } impl L for A { fn len() { 1 } } impl A { «fn len() { 2 }» }'],
  ['A::len', 'struct A { len: u8 } impl L for A { «fn len() { 1 }» }'],
  ['T::f', 'trait T { «fn f();» } impl T for A { fn f() {} }'],
  ['m::A::f', 'mod m { impl A { «const fn f() {}» } }'],
  ['m body', 'macro_rules! m { «() => {};» }'],
]);

cases('a.go', [
  ['List.Len', 'func Len() {} ¶ «// Len counts. ¶ func (l *List[K, V]) Len() int { return 0 }»'],
  ['(*A).f body', 'func (*A) f() { ¶ \tg() ¶ }', 'g()'],
  ['A', '«// A is. ¶ type A struct{ b int }»'],
  ['A.c', 'type A struct { «b, c int» }'],
  ['I body', 'type I interface { «M()» }'],
  [
    'B',
    'type ( ¶ \tA int // Of A. ¶ \t// Of B. ¶ \tB struct { ¶ \t\tc int ¶ \t} ¶ )',
    '// Of B. ¶ B struct { ¶ \tc int ¶ }',
  ],
  ['B', 'const ( ¶ A = 1 ¶ «B = f(2)» ¶ )'],
  ['B', '«// Days. ¶ const ( ¶ \tA = iota ¶ \tB ¶ )»'],
  ['b', 'var ( ¶ a = 1 ¶ «b = 2» ¶ )'],
  ['cmd body', 'var cmd = &Command{ «Use: "a",» }'],
]);

cases('A.java', [
  [
    'A.f',
    'class A { ¶   int f; ¶   void f() {} ¶   void g() {} ¶   <T> void f(T a) {} ¶ }',
    'void f() {} ¶ ¶ <T> void f(T a) {}',
  ],
  ['A', '«/** Doc. */ ¶ @B ¶ public class A { A() {} }»'],
  ['A.A', 'class A { «A() {}» }'],
  ['B.f', 'class A { void f() {} static class B { «void f() { g(); }» } }'],
  ['B', 'class A { «static class B { B() {} B(int a) {} }» }'],
  ['B.B', 'class A { static class B { «B() {}» } }'],
  ['B.C', 'class A { interface B { «enum C { X; C() {} }» } }'],
  ['E.f', 'enum E { X, Y; «void f() {}» }'],
  ['R.b', 'record R(int x) { «static int a, b = 1;» }'],
]);

describe('syntax that the parser cannot read does no harm where the ends are certain', () => {
  cases('a.tsx', [
    ['P', '«function P() { ¶   return <p>Terms & rules</p>; ¶ }» ¶ function Q() {}'],
    ['P', '«const P = () => <p>Terms & rules</p> // Short.» ¶ const Q = 1'],
    ['P body', 'const P = () => ( ¶   «<a href="?a=1&b=2">Q&A, it\'s R&D</a>» ¶ ) ¶ const Q = 1'],
    ['f', '«function f() { ¶   a |> b(%); ¶ // Off. ¶   return ` ¶ c ¶ `; ¶ }»'],
    ['P', '«function P() { ¶   return <p>1) Terms & rules :(</p>; ¶ }»'],
    ['a', '«const a = b ¶   .map(() => { ¶     c ¶   })» ¶ const P = <p>Terms & rules</p>'],
    ['A', '«interface A<in out T> { ¶   a: T ¶ }»'],
    ['A', '«// Why. ¶ interface A { ¶   (a: 1): void ¶   <T>(a: T): void ¶ }» ¶ const b = 1'],
    ['N.A body', 'namespace N { ¶   interface A { ¶     (): 1 ¶     <T>(): T ¶   } ¶ }', '(): 1 ¶ <T>(): T'],
    ['N.b', 'namespace N { ¶   interface A { ¶     (): 1 ¶     <T>(): T ¶   } ¶   «const b = 1» ¶ }'],
  ]);
  cases('a.rs', [
    ['f', '«fn f() { ¶     g(&raw, &raw[1..]); ¶ }» ¶ fn g() {}'],
    ['f', '«fn f() { ¶   g(a"); ¶ }» ¶ fn h() { ¶   g("b c); ¶ }'],
    ['f', '«pub gen fn f<T>() ¶ where ¶     T: A, ¶ { ¶     yield 1; ¶ }»'],
  ]);
  cases('a.py', [['f', '«def f[T = int](a): ¶     return a» ¶ def g(): pass']]);
  cases('a.go', [['f', '«func f() { ¶ \tp := new(1 + 2) ¶ }»']]);
  cases('A.java', [['A.A body', 'class A { ¶   A() { ¶     check(); ¶     super(); ¶   } ¶ }', 'check(); ¶ super();']]);
});

test('a value in very many brackets does not stop the search', () => {
  const source = `const a = ${'('.repeat(20_000)}1${')'.repeat(20_000)};\nlet b;\n`;
  expect(selected('a.js', source, symbol('b'))).toBe('let b;');
});

test.each([
  ['a file over 4 MiB', `let a;\n//${'x'.repeat(4 * 2 ** 20)}\n`, /limit of 4 MiB for symbol; use region/],
  ['a name that 1,001 symbols have', 'var a;\n'.repeat(1001), /limit of 1,000$/],
])('%s is an error', (_, source, message) => expect(() => selected('a.js', source, symbol('a'))).toThrow(message));

describe('after another selection', () => {
  const source =
    'class A { ¶   m() { 1 } ¶ } ¶ class B { ¶   // #region b ¶   m() { ¶     // #region c ¶     2 ¶     // #endregion ¶   } ¶   // #endregion ¶ }';

  test('looks only in what is left, though that is not valid alone', () => {
    expect(selected('a.js', source, ['region', 'b'], symbol('m'))).toBe('m() { ¶   2 ¶ }');
    expect(selected('a.js', source, symbol('A'), symbol('m body'))).toBe('1');
  });
  test.each([
    [['lines', '1', '7'], /not wholly in what the filters before this one left/],
    [['replace', 'class', 'enum'], /must come before the filters that change the text/],
  ])('%j is an error', (filter, message) =>
    expect(() => selected('a.js', source, filter, symbol('B'))).toThrow(message),
  );
});

test.each([
  ['a.ts', 'great', 'function greet() {}', /^a\.ts has no symbol "great"; did you mean "greet"\?$/],
  ['a.ts', 'sedn', 'class A { send() {} }', /did you mean "send"/],
  ['a.ts', 'Client.send', 'class Transport { send() {} }', /use one of Transport\.send$/],
  ['a.ts', 'local', 'function f() { const local = 1; }', /has no symbol "local"/],
  ['a.ts', 'm', 'class A { m() {} } class B { m() {} }', /ambiguous; use one of A\.m, B\.m$/],
  ['a.rs', 'A::f', 'impl B for A { fn f() {} } impl C for A { fn f() {} }', /use one of A\.B\.f, A\.C\.f$/],
  ['a.ts', 'a body', 'const a = 1;', /has no body/],
  ['a.js', 'json', "it('reads a.json', f);", /has no symbol "json"; use one of "reads a\.json"$/],
  ['a.js', '"send it"', "const a = 1; it('sends it', f);", /did you mean "sends it"\?$/],
  ['a.js', 'x', "suite('a', () => it('x', f)); suite('b c', () => it('x', f));", /use one of a\.x, "b c\.x"$/],
  ['a.js', 'x', "pattern.test('x'); app.get('x', () => {});", /it declares nothing$/],
  ['a.json', 'a.biuld', '{ "a": { "build": 1 } }', /did you mean "a\.build"\?$/],
  ['a.json', 'a.nothing', '{ "a": { "b": 1, "c": 2 }, "d": 3 }', /use one of a\.b, a\.c$/],
  ['a.json', 'a.d', '{ "a": { "b": 1, "c": 2 }, "d": 3 }', /has no symbol "a\.d"; /],
  ['a.json', 'c', '{ "a": { "c": 1 }, "b": { "c": 2 } }', /ambiguous; use one of a\.c, b\.c$/],
  ['a.json', 'a', '{ ¶ "a": 1 ¶ "b": 2 }', /this is not valid JSON/],
  ['a.vue', 'a', '<script type="application/ld+json">let a</script>', /it declares nothing$/],
  ['a.tsx', 'Gone', 'const P = <p>Terms & rules</p>', /has no symbol "Gone"; use one of P$/],
  [
    'a.rs',
    'new',
    'fn f() { g(&raw); } ¶ pub macro new() {}',
    /perhaps as the parser cannot read the syntax at line 2;/,
  ],
  ['a.rb', 'a', 'def a; end', /does not know the language of .*a\.rb; it reads \.js.* show="…"/],
  [
    'a.ts',
    'f',
    'g(); ¶ const f = [1;',
    /cannot tell where "f" starts and ends, as the parser cannot read the syntax at .*a\.ts:2; if the code is right, select it with region$/,
  ],
  ['a.ts', 'f', 'function f() { ¶   if (a) { ¶ } ¶ function g() {}', /cannot read the syntax/],
  ['a.ts', 'f', 'function f() { ¶   a; } ¶   b; ¶ }', /cannot read the syntax/],
  ['A.java', 'f', 'class A { ¶   void f() { ¶     if (a) { ¶   } ¶ }', /cannot read the syntax/],
  ['A.java', 'f', 'class A { ¶   void f() { ¶     if (a) { ¶     }} ¶   } ¶ }', /cannot read the syntax/],
  ['a.go', 'f', 'func f() { ¶ \tg() ¶ ', /cannot read the syntax/],
  ['a.js', 'f', 'function f(a) ¶   const f = 1; ¶   return f; ¶ }', /cannot read the syntax/],
  ['a.rs', 'f', 'fn f() {} ¶ ¶ pub fn f<', /cannot read the syntax at .*a\.rs:3;/],
  ['a.py', 'f', 'def f(): pass ¶ ¶ if a: ¶   b ¶   def f ¶ c = 1', /cannot read the syntax at .*a\.py:5;/],
  ['a.py', 'f', 'def f(a: ¶   pass ¶ def g(): pass', /cannot read the syntax/],
  ['a.go', 'f', 'func f() { ¶ \tg( ¶ }', /cannot read the syntax/],
])('%s: %s in %s is an error', (file, name, source, message) =>
  expect(() => selected(file, source, symbol(name))).toThrow(message),
);
