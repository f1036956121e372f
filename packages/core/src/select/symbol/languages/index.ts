import { go } from './go.ts';
import { java } from './java.ts';
import { javascript } from './javascript.ts';
import type { Syntax } from './language.ts';
import { python } from './python.ts';
import { rust } from './rust.ts';

export interface Language {
  /** The name by which ast-grep knows the grammar. */
  grammar: string;
  extensions: string[];
  syntax: Syntax;
  /** The package with the grammar, unless ast-grep has it built in. */
  package?: string;
}

export const LANGUAGES: Language[] = [
  { grammar: 'JavaScript', extensions: ['.js', '.jsx', '.mjs', '.cjs'], syntax: javascript },
  { grammar: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], syntax: javascript },
  { grammar: 'Tsx', extensions: ['.tsx'], syntax: javascript },
  { grammar: 'python', extensions: ['.py', '.pyi', '.pyw'], syntax: python, package: '@ast-grep/lang-python' },
  { grammar: 'rust', extensions: ['.rs'], syntax: rust, package: '@ast-grep/lang-rust' },
  { grammar: 'go', extensions: ['.go'], syntax: go, package: '@ast-grep/lang-go' },
  { grammar: 'java', extensions: ['.java'], syntax: java, package: '@ast-grep/lang-java' },
];

/** @param extension is in lower case, with its dot. */
export function languageOf(extension: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}
