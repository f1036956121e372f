import type { Attributes } from '../scope/attributes.ts';

/** `ifdef::names[]`, `ifeval::[text]`, `endif::[]`, or a whole conditional on one line: `ifdef::names[text]`. */
export interface Conditional {
  keyword: string;
  names: string;
  text: string;
}

type Value = string | number | boolean | undefined;

const CONDITIONAL = /^(ifdef|ifndef|ifeval|endif)::([^\s[]*)\[(.*)\]$/;
const COMPARISON = /^(.+?)([=!<>]=|[<>])(.+)$/;

export function parseConditional(line: string): Conditional | undefined {
  const [, keyword, names = '', text = ''] = CONDITIONAL.exec(line) ?? [];
  return keyword ? { keyword, names, text: text.trimEnd() } : undefined;
}

/** Whether it is like `ifdef::name[text]`, which holds its content and so has no `endif`. */
export function isOneLine({ keyword, text }: Conditional): boolean {
  return text !== '' && (keyword === 'ifdef' || keyword === 'ifndef');
}

export function holds({ keyword, names, text }: Conditional, attributes: Attributes): boolean {
  if (keyword === 'ifeval') return compare(text, attributes);
  const has = (name: string): boolean => attributes.has(name);
  const defined = names.includes('+') ? names.split('+').every(has) : names.split(',').some(has);
  return defined === (keyword === 'ifdef');
}

/** `{level} > 2`, or `"{edition}" == "pro"`. Values of different types are unequal, and have no order. */
function compare(expression: string, attributes: Attributes): boolean {
  const [, left = '', operator = '', right = ''] = COMPARISON.exec(expression) ?? [];
  const [a, b] = [operand(left.trim(), attributes), operand(right.trim(), attributes)];
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  if (a === undefined || b === undefined || typeof a !== typeof b || typeof a === 'boolean') return false;
  return a === b ? operator.endsWith('=') : a < b === operator.startsWith('<');
}

function operand(typed: string, attributes: Attributes): Value {
  const text = attributes.fill(typed);
  if (/^(["']).*\1$/.test(typed)) return text.slice(1, -1);
  if (text === 'true' || text === 'false') return text === 'true';
  return text === '' ? undefined : Number.parseFloat(text) || 0;
}
