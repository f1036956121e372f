import { parseArgs } from 'node:util';
import { RuutError, type TreeOptions } from '@ruut/core';
import { checkEncoding, DECLARATIONS, kebabCase, type OptionName, quote, suggest } from '@ruut/core/internal';
import { print } from './streams.ts';

/** A flag of a command itself. One with a `value` takes an argument. */
export interface Flag {
  short?: string | undefined;
  value?: string | undefined;
  about: string;
}

export interface Command {
  name: string;
  /** What `--help` says before the flags, and after them. */
  intro: string;
  outro: string;
  flags: Record<string, Flag>;
  /** Whether block options keep the short flags that ruut gave them. */
  shortOptions: boolean;
}

export interface Arguments {
  positionals: string[];
  /** The values of each flag that was given, in order. */
  flags: Map<string, string[]>;
  tree: TreeOptions;
}

export const COMMON_FLAGS: Record<string, Flag> = {
  root: { value: 'DIR', about: 'the project root; nothing outside it is read' },
  encoding: { value: 'NAME', about: 'the encoding of input that is neither UTF-8 nor UTF-16' },
  help: { short: 'h', about: 'print this help' },
  version: { short: 'V', about: 'print the version' },
};

/** Reads a command's own flags, and every block option as a flag. Nothing is left to do after `--help` or `--version`. */
export async function parseFlags(command: Command, args: string[]): Promise<Arguments | undefined> {
  const names = new Map(DECLARATIONS.map(([name]) => [kebabCase(name), name]));
  const options: Record<string, { type: 'string' | 'boolean'; short?: string }> = {};
  for (const [name, { kind, short }] of DECLARATIONS)
    options[kebabCase(name)] = {
      type: kind === 'flag' ? 'boolean' : 'string',
      ...(short && command.shortOptions && { short }),
    };
  for (const [name, { value, short }] of Object.entries(command.flags))
    options[name] = { type: value ? 'string' : 'boolean', ...(short && { short }) };

  const parsed: Arguments = { positionals: [], flags: new Map(), tree: {} };
  const typed: [OptionName, string | undefined][] = [];
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') parsed.positionals.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const negated = name.startsWith('no-') && value === undefined && options[name.slice(3)]?.type === 'boolean';
    const option = names.get(negated ? name.slice(3) : name);
    if (!option && !Object.hasOwn(command.flags, name)) {
      const advice = rawName.startsWith('--')
        ? suggest(
            rawName,
            Object.keys(options).map((known) => `--${known}`),
          )
        : 'see --help, and put -- before an argument that starts with a dash';
      throw new RuutError('usage', `unknown flag ${quote(rawName)}; ${advice}`);
    }
    if (!inlineValue && value?.startsWith('--') && Object.hasOwn(options, value.slice(2))) {
      throw new RuutError('usage', `${rawName} needs a value before ${value}; or write ${rawName}=VALUE`);
    }
    if (option) typed.push([option, negated ? 'false' : value]);
    else if (Boolean(command.flags[name]?.value) !== (value !== undefined))
      throw new RuutError('usage', `${rawName} ${value === undefined ? 'needs a' : 'takes no'} value`);
    else parsed.flags.set(name, [...(parsed.flags.get(name) ?? []), value ?? '']);
  }
  const asked = (['help', 'version'] as const).find((name) => parsed.flags.has(name));
  if (asked) {
    print(1, (await import('./help.ts'))[asked](command));
    return undefined;
  }
  for (const encoding of parsed.flags.get('encoding') ?? []) checkEncoding(encoding);
  if (typed.length > 0) parsed.tree = (await import('./tree-flags.ts')).treeOptions(typed);
  return parsed;
}
