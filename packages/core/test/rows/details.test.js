import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { prettify } from '@ruut/core';
import { describe, expect, test } from 'vitest';
import { has, project } from '../../../../test/support/files.js';
import { all, html } from '../html/support.js';
import { rows } from '../support.js';

const hrefs = (page) => all(page, /<a [^>]*href="(.*?)"/g);
const names = (page) => all(page, /class="ruut-name">(.*?)</g);
const comments = (page) => all(page, /class="ruut-comment">(.*?)</g);

describe.runIf(has('tree'))('what tree prints', () => {
  function printed(flags) {
    const { root, path } = project({ '[id]/0': '', 'pots/a b.png': 'x'.repeat(50_000), 'pots/old': 'x'.repeat(1010) });
    fs.utimesSync(path('pots/old'), 0, new Date('2020-01-05'));
    return execFileSync('tree', ['-N', ...flags.split(' ')], {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
    });
  }

  test.each([
    '-h',
    '-s',
    '--si',
    '--du',
    '-p',
    '-D',
    '-u',
    '-g',
    '-ug',
    '--inodes',
    '-hpD',
    '-pugsD --inodes',
    '--timefmt %F',
  ])('with %s has the same names and links as without', (flags) => {
    const source = printed(flags);
    expect(names(html(source))).toEqual(['.', '[id]', '0', 'pots', 'a b.png', 'old']);
    const linked = html(source, { output: 'text', links: '.' });
    expect(hrefs(linked)).toEqual(['./', './%5Bid%5D', './%5Bid%5D/0', './pots', './pots/a%20b.png', './pots/old']);
    expect(linked.match(/\] {2}<a /g)).toHaveLength(6);
    expect(linked.replace(/<.*?>/g, '')).toBe(prettify(source));
  });

  test.each(['-h', '-hpD'])('as a list of paths, with %s, is the same tree', (flags) => {
    const source = printed(`${flags} -if pots`);
    expect(hrefs(html(source, { output: 'text', links: '.' }))).toEqual(['./pots', './pots/a%20b.png', './pots/old']);
    expect(prettify(source)).toMatch(/^\[.*\] {2}pots\n├── \[.*49K.*\] {2}a b.png\n└── \[.*1010.*\] {2}old$/);
  });
});

const DRAWING = rows(
  '.',
  '└── [4.0K]  a',
  '    └── [ 12K]  b',
  '        ├── [ 314]  z.ts  <- last',
  '        └── [9.9K]  y',
);

test('in HTML the details are a comment, before a description', () =>
  expect(comments(html(DRAWING, { icons: false }).replaceAll(' <span class="ruut-break"></span>', '; '))).toEqual([
    '4.0K',
    '12K',
    '314; last',
    '9.9K',
  ]));

test('fold and sort go by the names', () =>
  expect(prettify(DRAWING, { fold: true, sort: 'name' })).toBe(
    rows('.', '└── [ 12K]  a/b', '    ├── [9.9K]  y', '    └── [ 314]  z.ts  <- last'),
  ));

test('a long owner counts if every row has one', () =>
  expect(names(html(rows('[ec2-user]  app', '├── [ec2-user]  a', '└── [postgres-admin]  b')))).toEqual([
    'app',
    'a',
    'b',
  ]));

test.each([
  '[slug]',
  '[username]',
  '[...all]',
  '[2020]',
  '[1.0.0]',
  '[Step 1]',
  '[Spring 2024]',
  '[2024-01-31]',
  '[x]',
])('%s before a description is a name', (name) =>
  expect(names(html(rows('app', `└── ${name}  a page`)))).toEqual(['app', name]),
);
