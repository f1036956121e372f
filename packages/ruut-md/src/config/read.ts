import { dirname } from 'node:path';
import { RuutError, type TreeOptions } from '@ruut/core';
import { checkOptions, checkSamples, ignoreWarnings, type SampleOptions } from '@ruut/core/internal/blocks';
import { type Place, placed, quote, suggest } from '@ruut/core/internal/errors';
import { Source } from '@ruut/core/internal/text';
import type { Project } from '@ruut/core/node';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import type { DocumentOptions } from '../expander/options.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';
import { CONFIG_KEYS, type Kind, MD_INC_KEYS } from './keys.ts';

/** A config file of either kind. Its paths are absolute, and inside the project. */
export interface Config {
  file: string;
  /** The project that the config is in. Nothing that it names may lead out of that. */
  project: Project;
  /** Names or globs, relative to the file's folder. */
  files: string[];
  /** Each template, and the file that it makes. */
  templates: Map<string, string>;
  options: DocumentOptions;
  /** The checks of `--audit`. The audit knows their names, and reports a wrong one at `place`. */
  select: { names: string[]; place: Place } | undefined;
  /** The web address of the project's repository. */
  repository: string | undefined;
  /** Whether `--audit` checks paths too. */
  auditsPaths: boolean;
  /** Where the results of `files` go instead of in place. */
  outDir: string | undefined;
  /** Folders whose own config runs before and after this one. */
  before: string[];
  after: string[];
  warnings: RuutError[];
}

/** The values of a config once their kinds are checked, with md-inc's keys in camelCase. */
interface Values {
  files?: string[];
  templates?: Record<string, string>;
  baseDir?: string;
  attributes?: Record<string, string>;
  openTag?: string;
  closeTag?: string;
  endCommand?: string;
  tree?: TreeOptions;
  samples?: boolean | SampleOptions;
  select?: string | string[];
  repository?: string;
  paths?: boolean;
  outDir?: string;
  dependDirs?: string[];
  nextDirs?: string[];
}

/** What the parsers put around the reason for an error: their name, its place, and an excerpt. */
const AROUND_REASON = /^(?:JSON5|Invalid TOML document): | at \d+:\d+$|\n.*/gs;

const isText = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const KINDS: Record<Kind, [fits: (value: unknown) => boolean, expected: string]> = {
  text: [isText, 'a string'],
  switch: [(value) => typeof value === 'boolean', 'true or false'],
  paths: [(value) => Array.isArray(value) && value.every(isText), 'a list of strings'],
  checks: [(value) => [value].flat().length > 0 && [value].flat().every(isText), '"all", or a list of names'],
  map: [(value) => isObject(value) && Object.values(value).every(isText), 'an object of strings'],
  tree: [isObject, 'an object of block options'],
  samples: [(value) => typeof value === 'boolean' || isObject(value), 'true, false or an object'],
};

/** Reads and checks a config. Throws an `AggregateError` of all that is wrong in it. */
export function readConfig(file: string, text: string, project: Project): Config {
  const source = new Source(text, file);
  const isToml = file.endsWith('.toml');
  const data = parse(source, isToml);
  const keys: Record<string, { kind: Kind }> = isToml ? MD_INC_KEYS : CONFIG_KEYS;
  const errors: RuutError[] = [];

  /** Runs a check, and places its error at a key or a value of the config. */
  function at<T>(word: string, check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      errors.push(placed(error, () => placeOf(source, word)));
      return undefined;
    }
  }

  const checked: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) {
    at(key, () => {
      if (/^allow[-_]?exec$/i.test(key))
        throw new RuutError('option', 'a config file cannot allow commands; pass --allow-exec');
      if (!Object.hasOwn(keys, key))
        throw new RuutError('option', `unknown key ${quote(key)}; ${suggest(key, Object.keys(keys))}`);
      const [fits, expected] = KINDS[(keys[key] as { kind: Kind }).kind];
      if (!fits(value)) throw new RuutError('option', `${key} must be ${expected}`);
      checked[key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())] = value;
    });
  }

  const {
    files = [],
    templates = {},
    baseDir,
    outDir,
    dependDirs = [],
    nextDirs = [],
    attributes,
    openTag,
    closeTag,
    endCommand,
    tree = {},
    samples,
    select,
    repository,
    paths = false,
  } = checked as Values;
  for (const [name, value] of Object.entries(tree)) at(name, () => checkOptions({ [name]: value }));
  const inside = (typed: string): string =>
    at(typed, () => {
      const path = project.resolve(typed, dirname(file));
      project.confine(path);
      return path;
    }) ?? typed;
  for (const pattern of files) inside(pattern);
  for (const [name, value] of Object.entries(samples ?? {})) at(name, () => checkSamples({ [name]: value }));
  const rootDir = isObject(samples) && isText(samples.rootDir) ? inside(samples.rootDir as string) : undefined;

  const config: Omit<Config, 'warnings'> = {
    file,
    project,
    files,
    templates: new Map(Object.entries(templates).map(([template, output]) => [inside(template), inside(output)])),
    options: {
      baseDir: baseDir === undefined ? undefined : inside(baseDir),
      configFolder: isToml ? dirname(file) : undefined,
      attributes,
      openTag,
      closeTag,
      endCommand,
      tree,
      samples: isObject(samples) ? { ...samples, rootDir } : samples,
    },
    select: select === undefined ? undefined : { names: [select].flat(), place: placeOf(source, 'select') },
    repository,
    auditsPaths: paths,
    outDir: outDir === undefined ? undefined : inside(outDir),
    before: dependDirs.map(inside),
    after: nextDirs.map(inside),
  };
  if (errors.length > 0) throw new AggregateError(errors);
  const warnings = ignoreWarnings(tree.ignore).map(
    (message) => new RuutError('option', message, placeOf(source, 'ignore')),
  );
  return { ...config, warnings };
}

function parse(source: Source, isToml: boolean): Record<string, unknown> {
  const read = isToml ? parseToml : JSON5.parse;
  let data: unknown;
  try {
    data = read(source.text);
  } catch (error) {
    const {
      message,
      lineNumber,
      columnNumber,
      line = lineNumber,
      column = columnNumber,
    } = error as Error & Record<string, number | undefined>;
    const reason = message.replace(AROUND_REASON, '');
    throw new RuutError(
      'syntax',
      `this is not valid ${isToml ? 'TOML' : 'JSON'}: ${reason}`,
      source.place(line ?? 1, column || 1),
    );
  }
  if (!isObject(data)) throw new RuutError('syntax', 'a config must be an object', source.place(1, 1));
  return data;
}

/** Where a key or a value stands. The parsers give no places, so it is searched for as a key, and then as a string. */
function placeOf(source: Source, word: string): Place {
  const escaped = escapeRegExp(word);
  const asKey = source.text.search(new RegExp(`["']?(?<![\\w-])${escaped}["']?\\s*[:=]`));
  return source.placeAt(asKey >= 0 ? asKey : Math.max(source.text.search(new RegExp(`["']${escaped}["']`)), 0));
}
