import type { SgNode } from '@ast-grep/napi';
import { type Declared, kindOf, partsOf, type Rule, type Syntax } from './languages/language.ts';
import type { Declaration } from './table.ts';

/** A declaration in the syntax tree. */
export interface DeclarationNode extends Pick<Declared, 'body' | 'role'> {
  names: Declaration['names'];
  node: SgNode;
}

/** A node whose children are yet to be read. */
interface Scope {
  node: SgNode;
  /** What stands before the names declared in it: `''`, or such as `Client.`. */
  prefixes: string[];
  /** The node to show for what is declared here: for `a` in `export const a = 1`, the whole `export` statement. */
  wrapper?: SgNode;
}

/** Nesting makes full names longer, and aliases multiply their number. Without limits they could fill the memory. */
const LONGEST_NAME = 500;
const MOST_NAMES = 16;

/** @param locals adds what is declared inside functions. */
export function declarationsOf(root: SgNode, syntax: Syntax, locals: boolean): DeclarationNode[] {
  const found: DeclarationNode[] = [];
  const queue: Scope[] = [{ node: root, prefixes: [''] }];

  function add(declared: Declared, node: SgNode, prefixes: string[]): void {
    const { name, aliases = [], body, role, scopes = [name, ...aliases] } = declared;
    const qualified = (own: string[]): string[] =>
      [...new Set(prefixes.flatMap((prefix) => own.map((each) => prefix + each)))].slice(0, MOST_NAMES);
    const names = qualified([name, ...aliases]) as Declaration['names'];
    if (name === '' || names[0].length > LONGEST_NAME) return;
    found.push({ names, node: declared.node ?? node, body, role });
    if (body && (locals || role !== 'function') && !syntax.data?.includes(kindOf(body)))
      queue.push({ node: body, prefixes: qualified(scopes).map((scope) => `${scope}.`) });
  }

  for (const { node: parent, prefixes, wrapper } of queue) {
    for (const node of partsOf(parent)) {
      const kind = kindOf(node);
      for (const declared of declaredBy(node, parent, syntax.rules[kind])) add(declared, wrapper ?? node, prefixes);
      if (syntax.wrappers.includes(kind)) queue.push({ node, prefixes, wrapper: wrapper ?? node });
      else if (syntax.groups.includes(kind) || kind === 'ERROR') queue.push({ node, prefixes });
    }
  }
  return found;
}

/**
 * Runs a rule. A value nested in thousands of brackets overflows the stack. It is skipped, so that the file's other
 * names are still found.
 */
function declaredBy(node: SgNode, parent: SgNode, rule: Rule | undefined): Declared[] {
  try {
    return rule?.(node, parent) ?? [];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
