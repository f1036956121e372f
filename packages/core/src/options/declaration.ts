import type { TreeNode } from '../tree.ts';

/**
 * Describes one option. A `list` is an array of strings or one string with commas. `strings` is an object of strings,
 * written as JSON5 in meta and flags. `value` names the value in the help, and `bare` is what the key means with no
 * value.
 */
export type Declaration = { about: string; default?: string; short?: string } & (
  | { kind: 'flag' }
  | { kind: 'text' | 'list'; value: string; bare?: string }
  | { kind: 'count'; min: number; max: number }
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'strings'; keys: readonly string[] }
);

/** Every option of a block. Meta, plugin options, flags, help, schema and manual come from here. */
export const OPTIONS = {
  format: {
    kind: 'choice',
    choices: ['auto', 'parens', 'lisp', 'json', 'jsonprop', 'outline', 'tree', 'paths'],
    short: 'f',
    default: 'auto',
    about: 'how the source is written',
  },
  template: { kind: 'text', value: 'TEXT', short: 't', default: '{name}', about: 'jsonprop: the label of each object' },
  children: {
    kind: 'text',
    value: 'KEY',
    short: 'c',
    default: 'children',
    about: 'jsonprop: the key that holds the children',
  },
  raiseOnMissing: { kind: 'flag', short: 'r', about: 'jsonprop: a missing property is an error' },
  values: { kind: 'flag', about: 'json: also show scalars and array items' },

  file: { kind: 'text', value: 'PATH', about: 'read the source from this file' },
  dir: { kind: 'text', value: 'PATH', about: 'draw this real folder' },
  verify: { kind: 'text', value: 'PATH', bare: '.', about: 'fail unless each entry exists in this folder' },
  complete: { kind: 'flag', about: 'verify: also fail for what the tree leaves out' },
  ignore: { kind: 'list', value: 'PATTERNS', about: 'dir, verify: more gitignore patterns, separated by commas' },
  hidden: { kind: 'flag', about: 'dir, complete: include names that start with a dot' },
  foldersOnly: { kind: 'flag', about: 'dir, complete: leave files out' },
  rootLabel: { kind: 'text', value: 'TEXT', default: 'the path as typed', about: 'dir: the label of the root' },

  depth: { kind: 'count', min: 0, max: Number.MAX_SAFE_INTEGER, default: 'all', about: 'levels shown below the roots' },
  sort: {
    kind: 'choice',
    choices: ['none', 'name', 'folders'],
    default: 'none; folders for dir',
    about: 'the order of siblings',
  },
  fold: { kind: 'flag', about: 'join chains of only-child folders' },

  style: {
    kind: 'choice',
    choices: ['unicode', 'ascii', 'rounded', 'thick', 'double', 'dashed', 'compact', 'debug', 'fork'],
    default: 'unicode',
    about: 'the lines to draw with',
  },
  indent: { kind: 'count', min: 2, max: 100, default: 'set by the style', about: 'columns for each level' },
  anchor: {
    kind: 'choice',
    choices: ['below', 'left'],
    default: 'below',
    about: 'where lines meet the label of a parent',
  },
  prefix: { kind: 'text', value: 'TEXT', about: 'text that starts every line' },
  rootLines: { kind: 'flag', about: 'give the roots connectors too' },
  symbols: {
    kind: 'strings',
    keys: ['branch', 'last', 'first', 'only', 'fork', 'lastFork', 'pipe', 'blank', 'root'],
    about: 'replace strings of the style',
  },

  output: { kind: 'choice', choices: ['text', 'html'], default: 'text', about: 'a code block, or lists that fold' },
  open: { kind: 'count', min: 0, max: Number.MAX_SAFE_INTEGER, default: 'all', about: 'html: levels open at first' },
  icons: { kind: 'flag', default: 'on', about: 'html: folder and file-type icons' },
  comments: {
    kind: 'choice',
    choices: ['text', 'markdown'],
    default: 'text',
    about: 'html: whether comments may hold code, bold text and links',
  },
  links: { kind: 'text', value: 'BASE', about: 'link each entry to this URL or path, plus its own path' },
  words: {
    kind: 'strings',
    keys: ['folder', 'highlight', 'added', 'removed', 'placeholder'],
    about: 'html: translate the words for screen readers',
  },
} as const satisfies Record<string, Declaration>;

export type OptionName = keyof typeof OPTIONS;

export const DECLARATIONS = Object.entries(OPTIONS) as [OptionName, Declaration][];

type ValueOf<D> = D extends { choices: readonly (infer Choice)[] }
  ? Choice
  : D extends { keys: readonly (infer Key extends string)[] }
    ? { [K in Key]?: string }
    : D extends { kind: 'flag' }
      ? boolean
      : D extends { kind: 'count' }
        ? number
        : D extends { kind: 'list' }
          ? string | readonly string[]
          : string;

/** What the `line` option is told about a row. */
export interface Row {
  /** The lines of the ancestors, left of the connector. */
  guides: string;
  connector: string;
  node: TreeNode;
  parent: TreeNode | undefined;
  /** From the root down to the parent. */
  ancestors: TreeNode[];
  /** 0 for a root. */
  depth: number;
  /** Whether the node is the last of its siblings. */
  last: boolean;
}

/** The options of a block, in camelCase. */
export type TreeOptions = { -readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> | undefined } & {
  /** Formats a row of text in place of `guides + connector + node.label`. */
  line?: ((row: Row) => string) | undefined;
};

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
