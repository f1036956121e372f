// Prints a part of the reference from the declarations that the code itself uses.
import type { SampleOptions } from '../packages/core/src/block/sample/options.ts';
import { DECLARATIONS, type Declaration, kebabCase } from '../packages/core/src/options/declaration.ts';
import { CHECKS } from '../packages/ruut-md/src/audit/checks/index.ts';
import { CONFIG_KEYS, type Kind } from '../packages/ruut-md/src/config/keys.ts';

const STRING = { type: 'string' };
const STRINGS = { type: 'array', items: STRING };
const STRING_MAP = { type: 'object', additionalProperties: STRING };
const SAMPLE_DEFAULTS: Record<keyof SampleOptions, object> = {
  rootDir: { description: 'what <rootDir> stands for in a path; the working folder if it is not set', ...STRING },
  dedent: { description: 'remove the indentation that all lines of a sample share', type: 'boolean' },
  replace: { description: 'texts to replace wherever a sample has them, and what replaces each', ...STRING_MAP },
};

function objectOf(properties: [string, object][]): object {
  return { type: 'object', additionalProperties: false, properties: Object.fromEntries(properties) };
}

/** The schema of an option's value, and how the manual words it. */
function kindOf(option: Declaration): [schema: object, words: string] {
  switch (option.kind) {
    case 'flag':
      return [{ type: 'boolean' }, 'flag'];
    case 'text':
      return [STRING, option.value.toLowerCase()];
    case 'list':
      return [{ anyOf: [STRING, STRINGS] }, option.value.toLowerCase()];
    case 'count':
      return [{ type: 'integer', minimum: option.min, maximum: option.max }, 'number'];
    case 'choice':
      return [{ enum: option.choices }, codes(option.choices)];
    case 'strings':
      return [objectOf(option.keys.map((key) => [key, STRING])), `JSON5 with ${codes(option.keys)}`];
  }
}

function codes(words: readonly string[]): string {
  return words.map((word) => `\`${word}\``).join(', ');
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function schema(): string {
  const kinds: Record<Kind, object> = {
    text: STRING,
    switch: { type: 'boolean' },
    paths: STRINGS,
    checks: { anyOf: [STRING, { type: 'array', minItems: 1, items: { enum: ['all', ...Object.keys(CHECKS)] } }] },
    map: STRING_MAP,
    tree: objectOf(DECLARATIONS.map(([name, option]) => [name, { description: option.about, ...kindOf(option)[0] }])),
    samples: { anyOf: [{ type: 'boolean' }, objectOf(Object.entries(SAMPLE_DEFAULTS))] },
  };
  const config = objectOf(
    Object.entries(CONFIG_KEYS).map(([key, { kind, about }]) => [key, { description: about, ...kinds[kind] }]),
  );
  return JSON.stringify(
    { $schema: 'http://json-schema.org/draft-07/schema#', title: 'ruut.config.json', ...config },
    null,
    2,
  );
}

const PARTS: Record<string, () => string> = {
  schema,
  options: () =>
    table(
      ['option', 'meaning', 'value', 'default'],
      DECLARATIONS.map(([name, option]) => [
        codes([kebabCase(name)]),
        option.about,
        kindOf(option)[1],
        option.default ?? '',
      ]),
    ),
  checks: () =>
    table(
      ['check', 'reports'],
      Object.entries(CHECKS).map(([name, { about }]) => [codes([name]), about]),
    ),
  config: () =>
    table(
      ['key', 'meaning'],
      Object.entries(CONFIG_KEYS).map(([key, { about }]) => [codes([key]), about]),
    ),
};

const part = PARTS[process.argv[2] ?? ''];
if (!part) throw new Error(`Name one of ${Object.keys(PARTS).join(', ')}.`);
console.log(part());
