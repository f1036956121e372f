// The parsers are optional packages. Nothing but this file loads them, and only when a page uses `symbol`.
import { createRequire } from 'node:module';
import type * as AstGrep from '@ast-grep/napi';
import { RuutError } from '../../error.ts';
import { LANGUAGES, type Language } from './languages/index.ts';

type Grammars = Parameters<typeof AstGrep.registerDynamicLanguage>[0];

const ENGINE = '@ast-grep/napi';
const load = createRequire(import.meta.url);
let registered = false;

/** The root of a text's syntax tree. Broken syntax gives a tree too, with errors in it. */
export function parse(text: string, language: Language): AstGrep.SgNode {
  try {
    const engine: typeof AstGrep = load(ENGINE);
    if (language.package && !registered) {
      // ast-grep heeds only the first registration in a process, so that one must bring every installed grammar.
      engine.registerDynamicLanguage({ ...installedGrammars(), [language.grammar]: load(language.package) });
      registered = true;
    }
    return engine.parse(language.grammar, text).root();
  } catch (error) {
    throw loadError(language, error as Error);
  }
}

function installedGrammars(): Grammars {
  const grammars: Grammars = {};
  for (const language of LANGUAGES) {
    if (language.package && isInstalled(language.package)) grammars[language.grammar] = load(language.package);
  }
  return grammars;
}

function isInstalled(name: string): boolean {
  try {
    return Boolean(load.resolve(name));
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
      ? `symbol needs a parser for this file; install it beside ruut-md: npm install --save-dev ${missing.join(' ')}`
      : `the parser in ${needed.join(' and ')} did not load (${message.split('\n')[0]}); install it again, then restart`,
  );
}
