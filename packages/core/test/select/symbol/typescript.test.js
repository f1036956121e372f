// The TypeScript compiler says where each declaration of our own sources stands, and `symbol` has to agree.
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { repo } from '../../../../../test/support/files.js';
import { excerptOf } from '../../../src/select/excerpt.ts';
import { select } from '../../../src/select/index.ts';

/** Indentation is left out here. The other tests of `symbol` see to it. */
const flat = (text) => text.replace(/^[ \t]+/gm, '').trim();

/** The statements of a file, and the members of its classes and interfaces, by name. */
function declarationsOf(source) {
  const found = new Map();
  const add = (name, node) => found.set(name, [...(found.get(name) ?? []), node]);
  for (const statement of source.statements) {
    for (const { name } of statement.declarationList?.declarations ?? [statement])
      if (name && ts.isIdentifier(name)) add(name.text, statement);
    for (const member of statement.members ?? []) {
      const name = ts.isConstructorDeclaration(member) ? 'constructor' : member.name?.text;
      if (name) add(`${statement.name.text}.${name}`, member);
    }
  }
  return found;
}

function withComments(node, { text }) {
  let start = node.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, node.pos) ?? []).reverse()) {
    if (/\n\s*\n/.test(text.slice(end, start))) break;
    start = pos;
  }
  return text.slice(start, ts.getTrailingCommentRanges(text, node.end)?.at(-1).end ?? node.end);
}

test('every declaration and function body is where the compiler says', () => {
  let count = 0;
  for (const file of globSync('packages/*/src/**/*.ts', { cwd: repo })) {
    const source = ts.createSourceFile(
      file,
      fs.readFileSync(path.join(repo, file), 'utf8'),
      ts.ScriptTarget.Latest,
      true,
    );
    const expected = [...declarationsOf(source)].flatMap(([name, nodes]) => {
      const whole = [name, nodes.map((node) => withComments(node, source)).join('\n')];
      const { body } = nodes[0];
      return nodes.length === 1 && body ? [whole, [name, body.getText().slice(1, -1), true]] : [whole];
    });

    for (const [name, code, onlyBody] of expected) {
      const { text } = select(excerptOf(source.text, 'text', file), 'symbol', [name], undefined, onlyBody);
      const lines = (block) => flat(block).split(/\n+/);
      expect(lines(text), `${name} in ${file}`).toEqual(lines(code));
      count++;
    }
  }
  expect(count).toBeGreaterThan(1000);
});
