// The parsers of code are optional packages. Nothing but this file loads them, and only when a page uses `symbol`.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as AstGrep from '@ast-grep/napi';
import { RuutError } from '../../error.ts';
import { LANGUAGES, type Language } from './languages/index.ts';

type Grammar = Parameters<typeof AstGrep.registerDynamicLanguage>[0][string];

const ENGINE = '@ast-grep/napi';
/** Older engines cannot read today's grammars, and end the whole process when they are given one. */
const OLDEST_MINOR_VERSION = 37;

let engine: typeof AstGrep | undefined;
let registered = false;

/** The root of a text's syntax tree. Syntax that the grammar does not know gives a tree too, with errors in it. */
export function parse(text: string, language: Language): AstGrep.SgNode {
  try {
    engine ??= loadEngine();
    if (language.package) {
      const own = loadGrammar(language.package);
      // ast-grep heeds only the first registration in a process, so that one must bring every installed grammar.
      if (!registered) engine.registerDynamicLanguage({ ...workingGrammars(), [language.grammar]: own });
      registered = true;
    }
    return engine.parse(language.grammar, text).root();
  } catch (error) {
    throw error instanceof RuutError ? error : loadError(language, error as Error);
  }
}

/**
 * Packages are looked for from this file, and not from the folder being read, whose code must not run.
 * If a site has bundled this file into its config as CommonJS, `import.meta.url` is undefined. The site's own code is
 * then running already, so its folder is safe to look in.
 */
function requireHere(): NodeJS.Require {
  return createRequire(import.meta.url ?? resolve('config.js'));
}

/** Loads a parser when it is first needed. The name is a variable so that a host's bundler does not follow it. */
export function load<T>(name: string): T {
  return requireHere()(name);
}

function loadEngine(): typeof AstGrep {
  const { version } = load<{ version: string }>(`${ENGINE}/package.json`);
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 0 || minor >= OLDEST_MINOR_VERSION) return load(ENGINE);
  throw new RuutError(
    'marker',
    `symbol needs ${ENGINE} 0.${OLDEST_MINOR_VERSION} or later, not ${version}; update it: npm install --save-dev ${ENGINE}@latest`,
  );
}

function loadGrammar(name: string): Grammar {
  const grammar = load<Grammar>(name);
  // Given a grammar whose library is missing, ast-grep would end the process.
  if (!existsSync(grammar.libraryPath)) throw new Error('it is not built');
  return grammar;
}

function workingGrammars(): Record<string, Grammar> {
  const grammars: Record<string, Grammar> = {};
  for (const language of LANGUAGES) {
    try {
      if (language.package) grammars[language.grammar] = loadGrammar(language.package);
    } catch {
      // It is reported when a page needs it.
    }
  }
  return grammars;
}

function isInstalled(name: string): boolean {
  try {
    return Boolean(requireHere().resolve(name));
  } catch {
    return false;
  }
}

function loadError(language: Language, { message }: Error): RuutError {
  const needed = language.package ? [ENGINE, language.package] : [ENGINE];
  const missing = needed.filter((name) => !isInstalled(name));
  return new RuutError(
    'marker',
    missing.length > 0
      ? `symbol needs a parser for this file; install it beside ruut-md or its plugin: npm install --save-dev ${missing.join(' ')}`
      : `the parser in ${needed.join(' and ')} did not load (${message.split('\n')[0]}); install its latest version, then restart`,
  );
}
