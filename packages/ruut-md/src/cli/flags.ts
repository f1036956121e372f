import { parseArgs } from 'node:util';
import { RuutError, type TreeOptions } from '@ruut/core';
import { DECLARATIONS, ignoreWarnings, kebabCase, type OptionName, optionFromText } from '@ruut/core/internal/blocks';
import { nearest, quote } from '@ruut/core/internal/errors';
import { checkEncoding } from '../text/encoding.ts';
import { type Flag, help, type Program, version } from './help.ts';
import { describe } from './report.ts';
import { print } from './streams.ts';

export const COMMON_FLAGS: Record<string, Flag> = {
  root: { value: 'DIR', about: 'the project root; nothing outside it is read' },
  encoding: { value: 'NAME', about: 'the encoding of input that is neither UTF-8 nor UTF-16' },
  help: { short: 'h', about: 'print this help' },
  version: { short: 'V', about: 'print the version' },
};

export interface Arguments {
  positionals: string[];
  /** The values of each flag that was given, in order. */
  flags: Map<string, string[]>;
  tree: TreeOptions;
}

/** Reads a command's own flags and the block options. Gives undefined once it has answered `--help` or `--version`. */
export function parseFlags(program: Program, args: string[]): Arguments | undefined {
  const names = new Map(DECLARATIONS.map(([name]) => [kebabCase(name), name]));
  const options: Record<string, { type: 'string' | 'boolean'; short?: string }> = {};
  for (const [name, { kind, short }] of DECLARATIONS)
    options[kebabCase(name)] = {
      type: kind === 'flag' ? 'boolean' : 'string',
      ...(short && program.shortOptions && { short }),
    };
  for (const [name, { value, short }] of Object.entries(program.flags))
    options[name] = { type: value ? 'string' : 'boolean', ...(short && { short }) };

  const parsed: Arguments = { positionals: [], flags: new Map(), tree: {} };
  const typed: [OptionName, string | undefined][] = [];
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') parsed.positionals.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const negated = name.startsWith('no-') && value === undefined && options[name.slice(3)]?.type === 'boolean';
    const option = names.get(negated ? name.slice(3) : name);
    if (!option && !Object.hasOwn(program.flags, name)) throw unknownFlag(rawName, Object.keys(options));
    if (!inlineValue && value?.startsWith('--') && Object.hasOwn(options, value.slice(2))) {
      throw new RuutError('usage', `${rawName} needs a value before ${value}; or write ${rawName}=VALUE`);
    }
    if (option) typed.push([option, negated ? 'false' : value]);
    else if (Boolean(program.flags[name]?.value) !== (value !== undefined))
      throw new RuutError('usage', `${rawName} ${value === undefined ? 'needs a' : 'takes no'} value`);
    else parsed.flags.set(name, [...(parsed.flags.get(name) ?? []), value ?? '']);
  }
  if (parsed.flags.has('help') || parsed.flags.has('version')) {
    print(1, parsed.flags.has('help') ? help(program) : version(program));
    return undefined;
  }
  for (const encoding of parsed.flags.get('encoding') ?? []) checkEncoding(encoding);
  parsed.tree = treeOptions(typed);
  const warnings = ignoreWarnings(parsed.tree.ignore).map((message) => new RuutError('option', message));
  print(2, describe(program.name, warnings, 'warning'));
  return parsed;
}

/** The last of a repeated flag wins, but the patterns of `--ignore` add up. */
function treeOptions(typed: [OptionName, string | undefined][]): TreeOptions {
  const options: Record<string, unknown> = {};
  for (const [name, text] of typed) options[name] = optionFromText(name, text, options[name]);
  return options;
}

function unknownFlag(typed: string, known: string[]): RuutError {
  const name = typed.slice(2);
  // `--strip` is the start of a flag, and `--chekc` is a typo.
  const meant = known.find((flag) => flag.startsWith(name)) ?? nearest(name, known, Math.max(2, name.length >> 1));
  let advice = meant ? `did you mean "--${meant}"? --help lists them all` : '--help lists the flags';
  if (!typed.startsWith('--')) advice = 'see --help, and put -- before an argument that starts with a dash';
  return new RuutError('usage', `unknown flag ${quote(typed)}; ${advice}`);
}
