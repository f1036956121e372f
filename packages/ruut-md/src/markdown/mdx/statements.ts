// The `import` and `export` statements of an MDX page, and the names that they declare.
import { posix } from 'node:path';
import type { ImportDeclaration, ModuleDeclaration, Node } from 'acorn';
import { namesIn, parseScript } from './script.ts';

export interface Statement {
  text: string;
  bindings: Binding[];
  /** For an import, its text from the module's name to the end, such as `'./a.js';`. */
  from?: string;
}

/** A name that a page may declare only once. */
export interface Binding {
  name: string;
  /** What the name stands for, such as `default a` for `import A from './a.js'`. It tells a repeat from a clash. */
  meaning: string;
  /** How an import spells it: `A` or `* as A`, or `a as A` between braces. */
  specifier?: { text: string; inBraces: boolean };
}

/** `./a`, `./a.js` and `./a/index.js` are one module. */
const OPTIONAL_END = /(?:\/index)?(?:\.[cm]?[jt]sx?)?$/;

/** The statements of a block, or undefined if MDX would refuse it, as it does the prose "import the file". */
export function statementsIn(code: string): Statement[] | undefined {
  const body = parseScript(code)?.body;
  if (!body?.every((node): node is ModuleDeclaration => /^(?:Import|Export)/.test(node.type))) return undefined;
  const textOf = ({ start, end }: Pick<Node, 'start' | 'end'>): string => code.slice(start, end);

  return body.map((node) => {
    const text = textOf(node);
    if (node.type === 'ImportDeclaration')
      return { text, bindings: importedBy(node, textOf), from: textOf({ start: node.source.start, end: node.end }) };
    const meaning = text.replace(/[\s;]/g, '');
    return { text, bindings: exportedBy(node, textOf).map((name) => ({ name, meaning })) };
  });
}

function importedBy({ source, specifiers }: ImportDeclaration, textOf: (node: Node) => string): Binding[] {
  const module = posix.normalize(String(source.value)).replace(OPTIONAL_END, '');
  return specifiers.map((node) => {
    const inBraces = node.type === 'ImportSpecifier';
    const imported = inBraces ? textOf(node.imported) : node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    return { name: node.local.name, meaning: `${imported} ${module}`, specifier: { text: textOf(node), inBraces } };
  });
}

/**
 * The names that an export declares. `export { a } from './a'` declares none that the page can use, so it gives
 * `export a`, which can only clash with another export.
 */
function exportedBy(node: Exclude<ModuleDeclaration, ImportDeclaration>, textOf: (node: Node) => string): string[] {
  if (node.type === 'ExportDefaultDeclaration') return ['export default'];
  if (node.type === 'ExportAllDeclaration') return node.exported ? [`export ${textOf(node.exported)}`] : [];
  const { declaration, specifiers } = node;
  if (!declaration) return specifiers.map(({ exported }) => `export ${textOf(exported)}`);
  if (declaration.type !== 'VariableDeclaration') return [declaration.id.name];
  return declaration.declarations.flatMap(({ id }) => [...namesIn(textOf(id))]);
}

/** The statement with only some of its names. An export cannot be split, and stays whole. */
export function withOnlyBindings(statement: Statement, bindings: Binding[]): Statement {
  const { from } = statement;
  if (from === undefined || bindings.length === statement.bindings.length) return statement;
  const spelt = (inBraces: boolean): string[] =>
    bindings.flatMap(({ specifier }) => (specifier?.inBraces === inBraces ? specifier.text : []));
  const braces = spelt(true).length > 0 ? [`{ ${spelt(true).join(', ')} }`] : [];
  return { text: `import ${[...spelt(false), ...braces].join(', ')} from ${from}`, bindings, from };
}
