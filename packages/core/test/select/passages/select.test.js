import { describe, expect, test } from 'vitest';
import { selected } from '../support.js';

const KILN = [
  'use oven::Heat; ¶ ¶ struct Kiln { ¶   shelves: u32, ¶   depth: u32, ¶ } ¶ ¶ impl Kiln { ¶   fn new() -> Self {',
  '    let heat = Heat::new(); ¶     let plan = Plan { ¶       hours: 9, ¶     }; ¶ ¶     run(plan) ¶   } ¶ }',
].join(' ¶ ');
const kiln = (...filters) => selected('a.rs', KILN, ...filters);

test('a file is read anew when its text has changed, or another file has the same text', () => {
  for (const call of ['b()', 'c()', 'b()']) {
    const rows = `a() ¶ ${call}`;
    expect(selected('back.py', rows, ['hide', 'a'])).toBe(`# ... ¶ ${call}`);
    expect(selected('back.js', rows, ['hide', 'a'])).toBe(`// ... ¶ ${call}`);
  }
});

describe('show', () => {
  test.each([
    [['let plan'], 'let plan = Plan { ¶   hours: 9, ¶ };'],
    [['let plan ...'], 'let plan = Plan { ¶   hours: 9, ¶ };'],
    [['let heat ... plan'], 'let heat = Heat::new(); ¶ let plan = Plan { ¶   hours: 9, ¶ };'],
    [['let plan ... plan'], 'let plan = Plan { ¶   hours: 9, ¶ }; ¶ ¶ run(plan)'],
    [['run(', 'let heat'], 'let heat = Heat::new(); ¶ // ... ¶ ¶ run(plan)'],
    [['struct', 'use oven', 'depth'], 'use oven::Heat; ¶ ¶ struct Kiln { ¶   shelves: u32, ¶   depth: u32, ¶ }'],
    [['struct', true], 'shelves: u32, ¶ depth: u32,'],
  ])('%j', (args, rows) => expect(kiln(['show', ...args])).toBe(rows));

  test.each([
    ['a.js', 'run(1) ¶ run(1) + 1', 'run(1)', 'run(1)'],
    ['a.js', 'a(b, ... c) ¶ c)', 'b, ... c', 'a(b, ... c)'],
    ['a.toml', '[a] ¶ b = 1 ¶ c = 2', '[a] ... b =', '[a] ¶ b = 1'],
    [
      'a.c',
      '  if (a) { ¶ #if B ¶ // c ¶     d(); ¶ #endif ¶   }',
      'if (a)',
      'if (a) { ¶ #if B ¶ // c ¶   d(); ¶ #endif ¶ }',
    ],
    ['a.py', '  def a(): ¶     b = """ ¶ c ¶    d"""', 'def a', 'def a(): ¶   b = """ ¶ c ¶    d"""'],
    ['a.py', '  def a(): ¶     """B. ¶ ¶     C."""', 'def a', 'def a(): ¶   """B. ¶ ¶   C."""'],
  ])('in %s, of %s, %s', (file, source, passage, rows) => expect(selected(file, source, ['show', passage])).toBe(rows));

  test.each([
    ['a.cs', '[A] ¶ void B( ¶   int c) ¶ { ¶   D(); ¶ }'],
    ['a.java', 'class A ¶     extends B { ¶   D(); ¶ }'],
    ['a.js', 'try { // A ¶   D(); ¶ } catch { ¶   e(); ¶ }'],
    ['a.cs', 'if (A) ¶ { ¶   D(); ¶ } ¶ else ¶ { ¶   E(); ¶ }'],
    ['a.py', '@A ¶ def b( ¶   c, ¶ ): ¶   D();'],
    ['a.py', 'def b(A, ¶       c): ¶   D();'],
    ['a.py', 'if A: ¶   D(); ¶ else: ¶   e()'],
    ['a.rb', 'def b(A, ¶       c) ¶   D(); ¶ end'],
    ['a.sh', 'if A ¶ then ¶   D(); ¶ fi'],
    ['a.html', '<p A ¶   b="c"> ¶ D(); ¶ </p>'],
    ['a.rs', 'let b = A( ¶   D(); ¶ ) ¶ .await?;'],
    ['a.py', 'A = """ ¶   D(); ¶ """'],
    ['a.cpp', 'namespace A { ¶ D(); ¶ }'],
  ])('the body in %s of %s', (file, source) => expect(selected(file, source, ['show', 'A', true])).toBe('D();'));

  test('searches only what is selected', () => {
    const source = 'def a(): ¶   return 1 ¶ def b(): ¶   # region r ¶   if c: ¶     return 1 ¶   # endregion';
    expect(selected('a.py', source, ['symbol', 'b'], ['show', 'return 1'])).toBe('return 1');
    expect(selected('a.py', source, ['region', 'r'], ['show', 'return 1'])).toBe('return 1');
  });

  test.each([
    [[['show', 'let plna']], /no line of a\.rs has "let plna"; the nearest is line 11 "let plan = Plan {"$/],
    [[['show', 'u32']], /"u32" is on 2 lines of a\.rs: line 4 "shelves: u32,", line 5 "depth: u32,"; give more/],
    [[['show', 'let heat ... walk(']], /no line of a\.rs has "walk\("/],
    [[['show', 'fn new ... let plan']], /below the statement "fn new", which ends at a\.rs:16; .* use hide$/],
    [[['show', 'run( ... let plan']], /which ends at a\.rs:15$/],
    [[['show', 'run(', true]], /has no lines inside it/],
    [[['show', ' ']], /cannot be empty/],
    [
      [
        ['lines', '1', '6'],
        ['show', 'let plan'],
      ],
      /is at a\.rs:11, but not in the part that is selected/,
    ],
    [
      [
        ['lines', '1', '12'],
        ['show', 'let plan'],
      ],
      /runs to a\.rs:13, past the end of the part/,
    ],
    [[['replace', 'heat', 'warmth'], ['context']], /context must come before the filters that change the text/],
    [[['context', 'all']], /the context cannot be "all"/],
  ])('%j is an error', (filters, message) => expect(() => kiln(...filters)).toThrow(message));

  test('a statement whose end is in doubt is an error', () =>
    expect(() => selected('a.py', 'a = 1 ¶ b = f( ¶ c', ['show', 'b ='])).toThrow(
      'cannot tell where the statement at a.py:2 ends',
    ));
});

describe('hide', () => {
  test('joins neighbours, and what an earlier filter left out', () => {
    const rows = 'fn new() -> Self { ¶   // ... ¶ ¶   run(plan) ¶ }';
    expect(kiln(['show', 'fn new'], ['hide', 'let heat', 'let plan'])).toBe(rows);
    expect(kiln(['show', 'fn new'], ['hide', 'let heat'], ['hide', 'let plan'])).toBe(rows);
  });

  test.each([
    ['a.py', 'a ¶   B', 'a ¶   # ...'],
    ['a.css', 'a { ¶   B: c; ¶ }', 'a { ¶   /* ... */ ¶ }'],
    ['a.sql', 'B; ¶ a;', '-- ... ¶ a;'],
    ['Dockerfile', 'B ¶ a', '# ... ¶ a'],
    ['a.txt', 'a ¶ B', 'a ¶ ...'],
    ['a.vue', '<p> ¶   <B /> ¶ </p>', '<p> ¶   <!-- ... --> ¶ </p>'],
    ['a.vue', '<script> ¶ B() ¶ </script>', '<script> ¶ // ... ¶ </script>'],
    ['a.html', '<style> ¶ B {} ¶ </style>', '<style> ¶ /* ... */ ¶ </style>'],
    ['a.astro', '--- ¶ B() ¶ --- ¶ <p />', '--- ¶ // ... ¶ --- ¶ <p />'],
    ['a.php', '<?php ¶ B(); ¶ a();', '<?php ¶ // ... ¶ a();'],
    ['a.tsx', '<p> ¶   <B /> ¶ </p>', '<p> ¶   {/* ... */} ¶ </p>'],
  ])('in %s writes a comment in the style of %s', (file, source, rows) =>
    expect(selected(file, source, ['hide', 'B'])).toBe(rows),
  );
});

describe('context', () => {
  test.each([
    [
      [],
      'impl Kiln { ¶   fn new() -> Self { ¶     // ... ¶     let plan = Plan { ¶       hours: 9, ¶     }; ¶ ¶     // ... ¶   } ¶ }',
    ],
    [['1'], 'let plan = Plan { ¶   hours: 9, ¶ };'],
    [['0'], 'hours: 9,'],
  ])('%j', (args, rows) => expect(kiln(['show', 'hours'], ['context', ...args])).toBe(rows));

  /** `X` is the part. A row that ends in `-` is left out, and one that ends in `=` becomes the `...`. */
  test.each([
    ['a.cs', '[A]- ¶ class B ¶ { ¶   int c;= ¶   void D( ¶     int e) ¶   { ¶     X(); ¶   } ¶ }'],
    ['a.java', '@A- ¶ class B ¶     extends C { ¶   int d;= ¶   int X; ¶ }'],
    ['a.c', 'void a(int b, ¶        int c) { ¶   d();= ¶   X(); ¶ }'],
    ['a.js', 'if (a) { ¶   b();= ¶ } else if (c) { ¶   X(); ¶ } else { ¶   d();= ¶ }'],
    ['a.cs', 'if (a) ¶ { ¶   b();= ¶ } ¶ else ¶ { ¶   X(); ¶ }'],
    ['a.rs', 'fn a<T>( ¶   b: T, ¶ ) -> T ¶ where ¶   T: C, ¶ { ¶   X ¶ }'],
    ['a.cpp', 'namespace a { ¶ namespace b { ¶ int c;= ¶ class D { ¶ public: ¶   int X; ¶ }; ¶ } ¶ }'],
    ['a.py', '@a- ¶ def b(c, ¶       d): ¶   if e: ¶     f()= ¶   else: ¶     X() ¶   g()= ¶ h()-'],
    ['a.rb', 'module A ¶   def b ¶     c= ¶     X ¶   end ¶ end'],
    ['a.html', '<body ¶   class="a"> ¶ <p>b</p>= ¶ <p>X</p> ¶ </body>'],
    ['a.jsx', '<A ¶   b={1} ¶ > ¶   <X /> ¶ </A>'],
    ['a.yml', 'a: ¶ - b= ¶ - c: ¶     X: 1'],
    ['a.toml', '[a]- ¶ [b] ¶ c = 1= ¶ X = 2'],
  ])('in %s, of %s', (file, marked) => {
    const dots = /py|rb|yml|toml/.test(file) ? '# ...' : file.endsWith('html') ? '<!-- ... -->' : '// ...';
    const rows = marked.split(' ¶ ');
    const expected = rows.flatMap((row) => (row.endsWith('-') ? [] : row.replace(/\S.*=$/, dots)));
    const source = rows.map((row) => row.replace(/[-=]$/, '')).join(' ¶ ');
    expect(selected(file, source, ['show', 'X'], ['context'])).toBe(expected.join(' ¶ '));
  });

  test('is refused among thousands of blocks', () =>
    expect(() => selected('a.js', `${'{ ¶ '.repeat(1000)}X`, ['show', 'X'], ['context'])).toThrow('too many blocks'));

  test('closes a block that a range only opens', () =>
    expect(kiln(['lines', '3', '4'], ['context'])).toBe('struct Kiln { ¶   shelves: u32, ¶   // ... ¶ }'));

  test('has no ... for the comments of a region', () =>
    expect(
      selected('a.js', 'a(() => { ¶   // #region r ¶   b(); ¶   // #endregion ¶ });', ['region', 'r'], ['context']),
    ).toBe('a(() => { ¶   b(); ¶ });'));
});

describe('several ranges', () => {
  test.each([
    ['15,10-10', '    let heat = Heat::new(); ¶     // ... ¶ ¶     run(plan)'],
    ['L1,L3-L4,L4-L6', 'use oven::Heat; ¶ ¶ struct Kiln { ¶   shelves: u32, ¶   depth: u32, ¶ }'],
    ['8-9,16-', 'impl Kiln { ¶   fn new() -> Self { ¶     // ... ¶   } ¶ }'],
  ])('%s', (list, rows) => expect(kiln(['lines', list])).toBe(rows));

  test.each([
    ['1,18', /there is no line 18/],
    ['1,5-4', /the last line cannot be "4"/],
  ])('%s is an error', (list, message) => expect(() => kiln(['lines', list])).toThrow(message));
});

test.each(['b = `c', 'b = `${c('])('a string that is never closed, as in %s, does not hide what is above it', (rest) =>
  expect(selected('a.js', `run() ¶ ${rest} ¶ d`, ['show', 'run'])).toBe('run()'),
);
