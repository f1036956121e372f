import { quote, RuutError } from '../../error.ts';
import { suggest } from '../../nearest.ts';

/** Defaults for every sample. */
export interface SampleOptions {
  /** What `<rootDir>` stands for in a path. @default the working folder */
  rootDir?: string | undefined;
  /** Removes the indentation that all lines of a sample share. @default false */
  dedent?: boolean | undefined;
  /** Text to replace wherever a sample has it, such as `{ '../src': 'my-package' }`. */
  replace?: Record<string, string> | undefined;
}

export const REPLACEMENTS = 'an object of texts and what replaces each, such as {"../src": "my-package"}';

const CHECKS: Record<keyof SampleOptions, [isValid: (value: unknown) => boolean, expected: string]> = {
  rootDir: [(value) => typeof value === 'string' && value !== '', 'a path'],
  dedent: [(value) => typeof value === 'boolean', 'true or false'],
  replace: [isReplacements, REPLACEMENTS],
};

/** Checks the option `samples` of a plugin or a config file. Gives nothing while samples are off. */
export function checkSamples(samples: unknown): SampleOptions | undefined {
  if (samples === undefined || samples === false) return undefined;
  if (samples === true) return {};
  if (!isObject(samples)) throw invalid('samples', samples, 'true, false or an object with rootDir, dedent or replace');
  for (const [name, value] of Object.entries(samples)) {
    if (!Object.hasOwn(CHECKS, name))
      throw new RuutError('option', `unknown option ${quote(name)} in samples; ${suggest(name, Object.keys(CHECKS))}`);
    const [isValid, expected] = CHECKS[name as keyof SampleOptions];
    if (value !== undefined && !isValid(value)) throw invalid(`samples.${name}`, value, expected);
  }
  return samples;
}

export function isReplacements(value: unknown): value is Record<string, string> {
  return isObject(value) && Object.entries(value).every(([from, to]) => from !== '' && typeof to === 'string');
}

function isObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function invalid(name: string, value: unknown, expected: string): RuutError {
  const shown = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return new RuutError('option', `${name} cannot be ${quote(shown)}; use ${expected}`);
}
