import type { SgNode } from '@ast-grep/napi';
import { type Declared, kindOf, named, partsOf, type Syntax, textOf } from './language.ts';

const COLLECTIONS = ['dictionary', 'list', 'set'];
const PATTERNS = ['pattern_list', 'tuple_pattern', 'list_pattern', 'list_splat_pattern'];

export const python: Syntax = {
  rules: {
    class_definition: named(),
    // `body` should give the implementation, and not also the `...` of each `@overload`.
    function_definition: (node, parent) =>
      isOverload(parent) ? [{ name: textOf(node, 'name') }] : named('function')(node),
    assignment,
    type_alias_statement: (node) => [{ name: textOf(node, 'left').replace(/\[.*/s, '') }],
  },
  wrappers: ['decorated_definition', 'expression_statement'],
  groups: [
    ...['block', 'with_statement', 'match_statement', 'case_clause'],
    ...['if_statement', 'elif_clause', 'else_clause'],
    ...['try_statement', 'except_clause', 'finally_clause'],
  ],
  data: COLLECTIONS,
  strings: ['string'],
  comments: ['comment'],
  lineComment: '#',
};

function isOverload(parent: SgNode): boolean {
  if (kindOf(parent) !== 'decorated_definition') return false;
  return parent.children().some((part) => kindOf(part) === 'decorator' && /^@(?:\w+\.)?overload\b/.test(part.text()));
}

/** `a = …`, `a: int`, `a, b = …` and `a = b = …`. */
function assignment(node: SgNode): Declared[] {
  const value = node.field('right');
  const body = COLLECTIONS.includes(kindOf(value)) ? value : undefined;
  const own = namesIn(node.field('left')).map((name): Declared => ({ name, body, role: 'value' }));
  return value && kindOf(value) === 'assignment' ? [...own, ...assignment(value)] : own;
}

function namesIn(target: SgNode | null): string[] {
  if (target && PATTERNS.includes(kindOf(target))) return partsOf(target).flatMap(namesIn);
  return target && kindOf(target) === 'identifier' ? [target.text()] : [];
}
