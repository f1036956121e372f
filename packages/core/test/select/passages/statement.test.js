import { describe, expect, test } from 'vitest';
import { languageOf } from '../../../src/select/passages/languages.ts';
import { readRows } from '../../../src/select/passages/outline.ts';
import { statementAt } from '../../../src/select/passages/statement.ts';
import { textOf } from '../support.js';

/** In a case, `«` is on the line where the statement starts, and `»` on the one where it has to end. */
function read(file, marked, respell = String) {
  const lineOf = (sign) => marked.slice(0, marked.indexOf(sign)).split('¶').length - 1;
  const text = respell(textOf(marked.replace(/[«»]/g, '')));
  return [statementAt(readRows(text, languageOf(file, text)), lineOf('«')), lineOf('»')];
}

const withTabs = (text) => text.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2));

const CASES = {
  'indentation, and the lines that continue or close': [
    ['a.py', '«if a: ¶   b() ¶ ¶   c() ¶ elif d: ¶   e() ¶ else: ¶   f()» ¶ ¶ # About g. ¶ g()'],
    ['a.py', '«def f( ¶   a, ¶ ) -> int: ¶   return a ¶   # The end.» ¶ end = 1'],
    ['a.cs', '«try ¶ { ¶   A(); ¶ } ¶ // Why. ¶ catch (E e) ¶ { ¶ } ¶ finally { B(); }» ¶ { C(); }'],
    ['a.c', '«do { ¶   a(); ¶ } ¶ while (b);» ¶ while (c) d();'],
    ['a.c', '«if (a) { ¶ }» ¶ while (c);'],
    ['a.c', '«static int ¶ main(void) ¶ { ¶ }» ¶ int a;'],
    ['a.h', '«Q_OBJECT» ¶ int a;'],
    ['a.rs', "«impl<'a> A for B<'a> ¶ where ¶   T: C, ¶ { ¶   fn f() { '}'; } ¶ }» ¶ fn g() {}"],
    ['a.rs', 'fn f() { ¶   «run(plan)» ¶ }'],
    ['a.js', '«a ¶ .b() ¶ .c()» ¶ d()'],
    ['a.js', '«const a = ¶ 1 + ¶ 2» ¶ done()'],
    ['a.ts', '«type A = ¶ | B ¶ | C» ¶ type D = 1'],
    ['a.js', '«a = b * ¶ c ?? ¶ d ¶ - e» ¶ --f'],
    ['a.go', '«a. ¶ B(). ¶ C()» ¶ d()'],
    ['a.jsx', '<p> ¶   «A sentence.» ¶ </p>'],
    ['a.m', '«a = 1;» ¶ % About b. ¶ b = 2;'],
    ['a.vim', '«let a = 1» ¶ if b ¶   c ¶ endif'],
    ['a.ps1', '«begin { a }» ¶ process { b } ¶ end { c }'],
    ['a.java', 'void a( ¶   «@B ¶   File c) {}» ¶ int d;'],
    ['a.ts', '«function a< ¶   B, ¶ >(c: B) { ¶   d() ¶ }» ¶ e()'],
    ['a.rs', '«impl< ¶   A, ¶ > B for C<A> { ¶ }» ¶ fn d() {}'],
    ['a.cpp', '«A::A() : ¶ b(1), ¶ c(2) ¶ { ¶ }» ¶ int d;'],
    ['a.rb', '«attr_reader :a, ¶ :b» ¶ c'],
    ['a.c', 'enum A { ¶ «B,» ¶ C ¶ };'],
    ['a.js', '«class A ¶ extends B { ¶ }» ¶ c()'],
    ['a.fs', '«match a with ¶ | B -> 1 ¶ | C -> 2» ¶ d'],
    ['a.c', '«typedef struct { ¶   int a; ¶ } ¶ B;» ¶ int c;'],
    ['a.kt', '«import a.*» ¶ val b: Int?'],
    ['a.m', '«- (void)a;» ¶ - (void)b;'],
    ['a.m', '«- (void) a { ¶ }» ¶ - (void) b { ¶ }'],
    ['a.vue', '«<a ¶   b="c" ¶   >d</a ¶ >» ¶ <p />'],
    ['a.py', 'a = ( ¶   «b ¶   .c() ¶   + d or ¶   e» ¶ )'],
    ['a.rb', '«a. ¶ b + ¶ c» ¶ d'],
    ['a.r', '«a %>% ¶ b() + ¶ c()» ¶ d()'],
    ['a.jsx', '«<List ¶   a={1} ¶ > ¶   <Item /> ¶ </List>» ¶ <Item />'],
    ['a.kt', 'when (a) { ¶   «1 -> b()» ¶   else -> c() ¶ }'],
    ['a.json', '[ ¶   «{ ¶   },» ¶   { ¶   } ¶ ]'],
    ['a.css', '«a, ¶ .b { ¶   color: red; ¶ }» ¶ .c {}'],
    ['a.sql', '«SELECT a, ¶   b ¶ FROM c ¶ WHERE d;» ¶ SELECT e;'],
    ['a.sql', '«SELECT a, ¶ b, ¶ c ¶ FROM d;» ¶ SELECT e;'],
    ['a.sql', 'CREATE TABLE a ( ¶ «b int,» ¶ c int ¶ );'],
    ['a.js', '«var a = 1, ¶ b = 2, ¶ c = 3;» ¶ d();'],
    ['a.sh', '«a \\ ¶ --b | ¶ c» ¶ d'],
    ['a.sh', 'case $1 in ¶   «a) ¶     b ¶   ;;» ¶ esac'],
    ['a.sh', '«a() ¶ { ¶   b ¶ }» ¶ { c; }'],
    ['a.sh', '«a» ¶ { ¶   b ¶ } > c'],
    ['a.http', '«Accept: a ¶ ¶ { ¶ }» ¶ ¶ GET /'],
    ['a.vb', '«Sub A() ¶   B() ¶ End Sub» ¶ Sub C()'],
    ['a.yml', '«steps: ¶ - a: 1 ¶   b: 2 ¶ - c» ¶ else: 1'],
    ['a.yml', 'steps: ¶ «- a: ( ¶   b: 2» ¶ - c'],
    ['a.toml', '«[a] ¶ b = [ ¶ [1], ¶ ] ¶ c = 1» ¶ ¶ # About d. ¶ [d]'],
    ['a.md', '# A ¶ «## B ¶ ~~~ ¶ # c ¶ ~~~ ¶ ### D ¶ e (» ¶ ¶ ## F'],
    ['a.unknown', '«begin ¶   a ¶ end» ¶ b'],
    ['a.vim', '«try ¶   a ¶ endtry» ¶ b'],
    ['a.vb', '«If a Then b» ¶ If c Then ¶   d ¶ End If'],
    ['a.hs', '«module A where» ¶ b = 1'],
  ],
  'a decorator or an attribute brings its declaration': [
    ['a.ex', '«@doc """ ¶ A. ¶ """ ¶ @spec b :: ¶   c ¶ def b, ¶   do: 1» ¶ def d, do: 2'],
    ['a.ex', '«@timeout 5» ¶ def a, do: 1'],
    ['a.py', '«@a ¶ @b( ¶   ")", ¶ ) ¶ def f(): ¶   pass» ¶ g()'],
    ['a.ts', '«@Component({ ¶   a: 1, ¶ }) ¶ class A {}» ¶ b()'],
    ['a.ts', '«@Input() name = f()» ¶ other = 1'],
    ['a.kt', '«@Serializable data class A(val b: Int)» ¶ class C'],
    ['a.rs', '«#[derive(A)] ¶ /// Why. ¶ struct B;» ¶ struct C;'],
    ['a.rs', '«#![no_std]» ¶ use a;'],
    ['a.cs', '«[Fact] ¶ void A() { }» ¶ void B() { }'],
    ['a.cpp', '«template <class T> ¶ T f() {}» ¶ int a;'],
    ['a.rb', '«@a» ¶ b'],
  ],
  'a body that is not indented': [
    ['a.erb', '«<% if a %>b<% end %>» ¶ <p>c</p>'],
    ['a.vue', '«{{ range }}» ¶ <p>c</p>'],
    ['a.cmake', '«if(A) ¶ foreach(b c) ¶ d() ¶ endforeach() ¶ else() ¶ e() ¶ endif()» ¶ f()'],
    ['a.sql', '«CREATE TRIGGER a ¶ BEGIN ¶ IF b THEN c; END IF; ¶ SET d = CASE e WHEN 1 THEN 2 END; ¶ END;» ¶ f;'],
    ['a.sql', '«begin;» ¶ a; ¶ commit;'],
    ['a.tex', '«\\begin{a} ¶ 1) "b 5\\% ¶ \\end{a}» ¶ c'],
    ['a.m', '«@interface A : B ¶ - (void)c; ¶ @end» ¶ int d;'],
    ['a.js', '«if (a()) ¶ b() ¶ else ¶ c()» ¶ d()'],
    ['a.kt', '«if (a) b()» ¶ c()'],
    ['a.cpp', '«namespace a { ¶ class B { ¶ public: ¶   int c; ¶ }; ¶ }» ¶ int d;'],
    ['a.cpp', 'namespace a { ¶ «int b;» ¶ }'],
    ['a.go', 'switch a { ¶ «case 1: ¶   b()» ¶ }'],
    ['a.c', '  «if (a) { ¶ out: ¶     b(); ¶   }» ¶   c();'],
    ['a.html', '<html> ¶ «<body> ¶ <p>a (<br> ¶ <div ¶ class=">"></div> ¶ </body>» ¶ </html>'],
    ['a.html', '<ul> ¶ «<li>a» ¶ <li>b ¶ </ul>'],
    ['a.html', '«{% block a %} ¶ <p>b</p> ¶ {% endblock %}» ¶ c'],
    ['a.sh', '«case $1 in ¶ a) echo done ;; ¶ esac» ¶ b'],
    ['run', '#!/usr/bin/env bash ¶ «for a in b ¶ do ¶ if c; then d; fi ¶ done» ¶ e'],
    ['a.rb', '«class A ¶   def b = 1 ¶   c if d ¶ private ¶   def e; end ¶ end» ¶ f'],
    ['a.lua', '«function a() ¶ if b then c() end ¶ end» ¶ d()'],
    ['Makefile', '«ifdef A ¶ b = 1 ¶ endif» ¶ c = 2'],
    ['Makefile', '«a: b ¶\tc ¶ ifdef D ¶\te ¶ endif ¶\tf» ¶ ifdef G ¶ h = 1 ¶ endif'],
    ['Makefile', '«a := b» ¶ ifdef C ¶\td = 1 ¶ endif'],
  ],
  'a string or a comment that reaches the margin': [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the source that is read
    ['a.nix', "  «a = '' ¶ b ''${c} ''' ¶   '';» ¶   d = 1;"],
    ['a.pl', "  «my $a = 'b ¶ c';» ¶   d();"],
    ['a.zig', '«const a = ¶ \\\\ { " ¶ ;» ¶ const b = 1;'],
    ['a.css', '«a { ¶   b: url(c/*); ¶ }» ¶ d {}'],
    ['a.unknown', '  «a := ` ¶ b ¶ `» ¶   c'],
    ['a.unknown', '  «a <<END ¶ b ¶ END» ¶   c'],
    ['a.py', '«def f(): ¶   a = """ ¶ b ( ¶ """ ¶ # c ¶   return a» ¶ g()'],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the source that is read
    ['a.js', '«const a = ` ¶ ${b(`}`, /`/)} ¶ } ¶ `» ¶ c()'],
    ['a.js', '«if (/[{\'"]/.test(a)) { ¶ /* ¶ } ¶ */ ¶ }» ¶ b()'],
    ['a.cs', '  «var a = @"\\ ¶ }"" ¶ \\";» ¶   B();'],
    ['a.cs', '  «var a = """" ¶ """ ¶ """";» ¶   B();'],
    ['a.cs', '  «var a = $@"{B("c")} ¶ d";» ¶   E();'],
    ['a.pl', '  «print "a ¶ b" if /"/;» ¶   c();'],
    ['a.ps1', '  «$a = "C:\\" + @" ¶ b " ¶ "@» ¶   c'],
    ['a.swift', '  «let a = #"b"c"#» ¶   d()'],
    ['a.unknown', '  «a = "b ¶ c"» ¶   d'],
    ['a.kt', '  «val a = """ ¶ } ¶ \\""".trim()» ¶   b()'],
    ['a.cpp', '  «auto a = R"x( ¶ )" ¶ )x";» ¶   b();'],
    ['a.rs', '  «let a = r#" ¶ "; ¶ "#;» ¶   b();'],
    ['a.go', '  «a := ` ¶ } ¶ `» ¶   b()'],
    ['a.dart', "  «var a = r'\\' + ''' ¶ } ¶ ''';» ¶   b();"],
    ['a.rb', "  «run(<<~A, <<B) ¶ end ' ¶   A ¶ ( ¶ B» ¶   c"],
    ['a.rb', '«def a ¶ =begin ¶ end ¶ =end ¶   "#{b["}"]}" + %w(\') ¶ end» ¶ c'],
    ['a.php', "<?php ¶ «function a() { ¶   echo <<<B ¶ } ¶ B; ¶ ?> ¶ <p>it's ¶ <?php ¶ }» ¶ c();"],
    ['a.sh', '«a() { ¶   cat <<-\'B\' ¶ } ¶ B ¶   c "$(d "\'") ¶ }" $((1 << e)) ¶ }» ¶ f'],
    ['a.html', '  «<div> ¶ <!-- ¶ </div> ¶ --> ¶ <script> ¶ a("</div>") ¶ </script> ¶   </div>» ¶   <p>'],
    ['a.css', '«a { ¶ /* } ¶ */ ¶   b: url(//c) "}"; ¶ }» ¶ d {}'],
    ['a.html', '<p ¶   «a="b">» ¶ </p>'],
    ['a.js', '«/* a ¶ b */» ¶   c()'],
    ['a.py', 'a = """ ¶ «CREATE TABLE b ( ¶   c ¶ )» ¶ DROP d ¶ """'],
  ],
  'a line for the preprocessor': [
    [
      'a.yaml',
      '«a: ¶   b: 1 ¶ {{- if .C }} ¶   d: {{ if .E }}1{{ end }} ¶ {{- end }}» ¶ {{- if .F }} ¶ g: 1 ¶ {{- end }}',
    ],
    ['a.yaml', '«{{- with .A }} ¶ b: 1 ¶ {{- else }} ¶ c: 1 ¶ {{- end }}» ¶ d: 1'],
    ['a.tpl', '«{{- define "a" -}} ¶ {{- if .B }}c{{ end }} ¶ {{- end }}» ¶ d'],
    ['a.cs', "  «void A() ¶ #if B ¶   { ¶ #region It's ¶     C(); ¶ #endregion ¶   } ¶ #endif» ¶   void D() {}"],
    ['a.c', '«void a() { ¶ #if B ¶   if (c) { ¶ #else ¶   if (d) { ¶ #endif ¶   } ¶ }» ¶ int e;'],
    ['a.c', '«#ifdef A ¶ int b; ¶ #else ¶ int c; ¶ #endif» ¶ int d;'],
    ['a.c', '«#define A(b) \\ ¶ do { \\ ¶ b;» ¶ int d;'],
  ],
  'a bracket that is never closed, above a line that closes the statement': [
    ['a.jsx', '«function A() { ¶   return <p>Sorry :(</p>; ¶ }» ¶ b()'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s: %s', (file, marked) => {
    for (const respell of [String, withTabs]) {
      const [{ last, doubt }, expected] = read(file, marked, respell);
      expect({ last, doubt }).toEqual({ last: expected, doubt: undefined });
    }
  });
});

test.each([
  ['a.py', '«a = f( ¶ b ¶ c = 1'],
  ['a.py', '«def f(): ¶   a = """ ¶ b'],
  ['a.js', '«a(); /* b ¶ c()'],
  ['a.cpp', '«namespace a { ¶ int b;'],
  ['a.cs', 'class A { ¶   «void B() { ¶     if (c) { ¶ }'],
  ['a.sh', '«cat <<A ¶ b'],
  ['a.rb', '«def a ¶ b'],
  ['a.html', '«<div> ¶ <p>a</p>'],
  ['a.jsx', '«<ul> ¶ <li /> ¶ </ul>'],
  ['a.jsx', '«<ul> ¶ <li /> ¶   </ul>'],
  ['a.erb', '«<% a.each do |b| %> ¶ <li>c</li> ¶ <% end %>'],
  ['a.php', '«<?php if ($a): ?> ¶ <p>b</p> ¶ <?php endif; ?>'],
  ['a.html', '«{{ range .A }} ¶ <p>b</p> ¶ {{ end }}'],
  ['a.jl', '«module A ¶ b = 1 ¶ end'],
  ['a.jl', '«function a(b) ¶ c = 1 ¶ end'],
  ['a.f90', '«subroutine a(b, & ¶   c) ¶ integer b ¶ end subroutine'],
  ['a.pas', '«procedure A; ¶ var b: integer; ¶ begin ¶   b := 1; ¶ end;'],
])('in %s, the end of %s is in doubt', (file, marked) => expect(read(file, marked)[0].doubt).toBeDefined());
