import JSON5 from 'json5';
import { quote, RuutError } from '../error.ts';
import { suggest } from '../nearest.ts';
import { type Declaration, kebabCase, OPTIONS, type OptionName, type TreeOptions } from './declaration.ts';

/**
 * Reads a value as typed in a fence's meta or in a flag. `text` is `undefined` for a key with no `=`.
 *
 * @param earlier is the value so far, if the key is given twice. Lists add up; otherwise the last one wins.
 */
export function optionFromText(name: OptionName, text: string | undefined, earlier?: unknown): unknown {
  const declaration: Declaration = OPTIONS[name];
  const value = text === undefined ? bareValue(declaration) : convert(declaration, text);
  checkOption(name, value, text);
  return declaration.kind === 'list' && earlier ? `${earlier},${value}` : value;
}

/** Checks options given in code or a config file, and returns those that are set. */
export function checkOptions(options: TreeOptions): TreeOptions {
  const set = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of set) {
    if (Object.hasOwn(OPTIONS, name)) checkOption(name as OptionName, value, JSON.stringify(value));
    else if (name !== 'line') {
      throw new RuutError('option', `unknown option ${quote(name)}; ${suggest(name, Object.keys(OPTIONS))}`);
    } else if (typeof value !== 'function') throw new RuutError('option', 'line must be a function');
  }
  return Object.fromEntries(set);
}

function bareValue(declaration: Declaration): unknown {
  if (declaration.kind === 'flag') return true;
  return declaration.kind === 'text' ? declaration.bare : undefined;
}

/** Text that does not convert is passed on as it is, for the check to reject. */
function convert({ kind }: Declaration, text: string): unknown {
  if (kind === 'flag' && (text === 'true' || text === 'false')) return text === 'true';
  if (kind === 'count' && /^\d+$/.test(text)) return Number(text);
  if (kind !== 'strings') return text;
  try {
    return JSON5.parse(text);
  } catch {
    return text;
  }
}

function checkOption(name: OptionName, value: unknown, typed: string | undefined): void {
  const [valid, expected] = validate(name, value);
  if (valid) return;
  const problem = typed ? `cannot be ${quote(typeof value === 'string' ? value : typed)}` : 'needs a value';
  throw new RuutError('option', `${kebabCase(name)} ${problem}; use ${expected}`);
}

function validate(name: OptionName, value: unknown): [valid: boolean, expected: string] {
  const declaration: Declaration = OPTIONS[name];
  switch (declaration.kind) {
    case 'flag':
      return [typeof value === 'boolean', 'true or false'];
    case 'choice':
      return [declaration.choices.includes(value as string), `one of ${declaration.choices.join(', ')}`];
    case 'count': {
      const { min, max } = declaration;
      const valid = Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
      return [valid, `a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ''}`];
    }
    case 'list':
      return [[value].flat().every(isOneLine), 'patterns separated by commas'];
    case 'strings': {
      const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
      const valid =
        isObject && Object.entries(value).every(([key, text]) => declaration.keys.includes(key) && isOneLine(text));
      return [valid, `an object of one-line strings, with keys among ${declaration.keys.join(', ')}`];
    }
    case 'text':
      if (name === 'links') return [isWebBase(value), 'a relative path or an http(s) URL'];
      if (name === 'prefix') return [isOneLine(value), 'one line of text'];
      if (name === 'rootLabel') return [isOneLine(value) && value.trim() !== '', 'one line of text'];
      if (declaration.value === 'PATH') return [isOneLine(value) && value !== '', 'a path'];
      return [typeof value === 'string', `${kebabCase(name)}=${declaration.value}`];
  }
}

function isOneLine(value: unknown): value is string {
  return typeof value === 'string' && !/[\r\n]/.test(value);
}

/** The URL parser reads a scheme as browsers do, past tabs and control characters. */
function isWebBase(value: unknown): boolean {
  const page = 'https://page.invalid/';
  return isOneLine(value) && URL.canParse(value, page) && /^https?:$/.test(new URL(value, page).protocol);
}
