import { execFileSync } from 'node:child_process';
import { expand } from 'ruut-md';
import { describe, expect, test } from 'vitest';
import { has, lines, project } from '../../../../../test/support/files.js';
import { expanded, failure } from '../../support.js';

/** Rows are written on one line here, with ` ¶ ` between them. */
const text = (rows) => lines(...rows.split(/ ?¶ ?/));
const files = {
  'a.adoc': 'From A\n',
  'b.adoc': 'From B\n',
  'doc-part.adoc': 'Part\n',
  'sub/up.adoc': 'include::{top}/a.adoc[]\n',
  'sub/sets.adoc': ':f: b\n',
};

/** Each of these stands between `:f: a` and an include of `{f}.adoc`, which shows whether `:f: b` counted. */
const BEFORE_INCLUDE = [
  ...[
    'text',
    '* item',
    'term:: text',
    ' literal',
    'NOTE: text',
    'text ¶ // comment',
    'text ¶ .Title',
    'text ¶ == No title',
  ],
  ...['= Title', '= Title ¶ An Author ¶ v1.0', 'Title ¶ ===== ¶ An Author', 'text ¶ ¶ = Part ¶ text'],
  ...['== Title', '## Title', '== Title ¶ text', 'Title ¶ -----', 'Title ¶ ~~~~', 'ab ¶ --', 'A long title ¶ ~~~~'],
  ...['// comment', '.Title', '[[id]]', 'text ¶ [role]', 'image::a.png[]', "'''", '<<<', '[source] ¶ a ¶ [b]'],
  ...[
    '---- ¶ a ¶ ----',
    'some long text ¶ ---- ¶ a ¶ ----',
    '==== ¶ a ¶ ====',
    '```js ¶ a ¶ ```',
    ':g: one \\',
    ':g: one \\ ¶ two',
  ],
  ...['ifdef::f[text]', 'ifdef::no[text]', 'ifdef::no[] ¶ ---- ¶ endif::[]', 'include::a.adoc[]', '==== ¶ ---- ¶ ===='],
  'include::a.adoc[leveloffset=1]',
].map((rows) => `${rows} ¶ :f: b`);

const AROUND_ENTRY = [
  ...['---- ¶ X ¶ ----', '==== ¶ X ¶ ====', '-- ¶ X ¶ --', '[source] ¶ -- ¶ X ¶ --', '|=== ¶ |a ¶ ¶ X ¶ |==='],
  ...[
    '[comment] ¶ -- ¶ X ¶ include::gone[] ¶ --',
    '**** ¶ X ¶ ¶ include::{f}.adoc[] ¶ ****',
    'two ¶ rows ¶ ---- ¶ ¶ X ¶ ----',
  ],
  ...[
    '==== ¶ Name ¶ ---- ¶ X ¶ ---- ¶ ====',
    '==== ¶ [discrete] ¶ Name ¶ ---- ¶ X ¶ ====',
    '* a ¶ + ¶ Name ¶ ---- ¶ X ¶ ----',
  ],
  ...['ifdef::backend-html5[X]', 'ifdef::asciidoctor+f[X]', 'ifndef::no,f[X]', 'ifndef::docname[X]'],
  ...[
    '"{f}" == "a"',
    '"{f}" != "a"',
    '"{no}" == "a"',
    '{n} > 9',
    '{n} <= 9.5',
    '{no} < 1',
    '"{n}" == 10',
    '{n} >= 10',
  ].map((condition) => `:n: 10 ¶ ifeval::[${condition}] ¶ X ¶ endif::[]`),
].map((rows) => rows.replace('X', ':f: b'));

const TEMPLATES = [
  ...[...BEFORE_INCLUDE, ...AROUND_ENTRY].map((rows) => `:f: a ¶ ¶ ${rows} ¶ ¶ include::{f}.adoc[]`),
  ':top: {docdir} ¶ :also: {top}/sub/.. ¶ ¶ include::sub/up.adoc[] ¶ include::{also}/b.adoc[]',
  ':docname: other ¶ ¶ include::{docname}-part{docfilesuffix}[] ¶ ¶ ---- ¶ include::{docfile}[lines=2..3] ¶ ----',
  ':f: b ¶ :g: pass:[a] ¶ :é: a ¶ ¶ include::{f}{empty}.adoc[] ¶ include::{g}.adoc[] ¶ include::{é}.adoc[]',
  'ifndef::no[include::a.adoc[]] ¶ ifdef::no[include::b.adoc[]]',
  ':f: a ¶ ifdef::no[include::sub/sets.adoc[]] ¶ include::{f}.adoc[]',
  ':f: a ¶ ifdef::f[include::sub/sets.adoc[]] ¶ include::{f}.adoc[]',
  'ifdef::no[include::gone.adoc[]] ¶ ifdef::no[include::https://example.com/a[]] ¶ text',
  '---- ¶ ifndef::no[include::a.adoc[lines=1]] ¶ ----',
];

/** One Ruby process converts all the files that are named. Each goes to its own `.html`. */
function convert(root, names) {
  execFileSync('asciidoctor', ['--quiet', '--embedded', ...names], { cwd: root, stdio: 'pipe' });
}

test.runIf(has('asciidoctor'))('Asciidoctor makes the same page of a result, alone, as of its template', async () => {
  const { root, path, read, write } = project();
  for (const [index, rows] of TEMPLATES.entries()) {
    const inputs = Object.entries({ ...files, 'doc.adoc': text(rows) });
    write(Object.fromEntries(inputs.map(([name, content]) => [`${index}/${name}`, content])));
    const result = await expand(text(rows), { path: path(`${index}/doc.adoc`) });
    expect(result.errors, rows).toEqual([]);
    write({ [`${index}/alone/doc.adoc`]: result.text });
  }
  convert(
    root,
    TEMPLATES.flatMap((_, index) => [`${index}/doc.adoc`, `${index}/alone/doc.adoc`]),
  );
  for (const [index, rows] of TEMPLATES.entries())
    expect.soft(read(`${index}/alone/doc.html`), rows).toBe(read(`${index}/doc.html`));
});

describe('a template', () => {
  const options = { name: 'doc.adoc' };
  const listing = '[ruut] ¶ ---- ¶ a (b) ¶ ----';

  test('keeps a one-line condition around what it includes', async () => {
    expect(await expanded('ifdef::no[include::a.adoc[]]\n', files, options)).toBe(
      text('ifdef::no[] ¶ From A ¶ endif::[]'),
    );
  });
  test('fails on a file that is missing under a condition that holds', async () => {
    expect(await failure('ifndef::no[include::gone[]]\n', files, options)).toMatch(/^doc\.adoc:1:1: cannot read/);
  });
  test.each(['Name ¶ ---- ¶ ¶ X', '|=== ¶ a| ¶ X ¶ |===', 'ifdef::no[] ¶ X ¶ endif::[]'])(
    'draws X in %s',
    async (rows) => {
      expect(await expanded(text(rows.replace('X', listing)), {}, options)).toContain('└── b');
    },
  );
  test.each(['ifdef::no[] ¶ ..... ¶ X ¶ ..... ¶ endif::[]', '[source] ¶ -- ¶ X ¶ --'])(
    'leaves X in %s',
    async (rows) => {
      const template = text(rows.replace('X', listing));
      expect(await expanded(template, {}, options)).toBe(template);
    },
  );
});
