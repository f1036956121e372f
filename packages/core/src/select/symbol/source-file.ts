import type { SgNode } from '@ast-grep/napi';
import { type Declaration, declarationsOf } from './declarations.ts';
import type { Language } from './languages/index.ts';
import type { Syntax } from './languages/language.ts';
import { parse } from './parser.ts';

export interface SourceFile {
  text: string;
  syntax: Syntax;
  root: SgNode;
  /** Without what is declared inside functions. */
  declarations: Declaration[];
}

/** A page tends to take several symbols from each of a few files. */
const KEPT = 8;
const recent: { language: Language; file: SourceFile }[] = [];

export function sourceFileOf(text: string, language: Language): SourceFile {
  const known = recent.find((entry) => entry.language === language && entry.file.text === text);
  if (known) return known.file;

  const { syntax } = language;
  const root = parse(text, language);
  const file = { text, syntax, root, declarations: declarationsOf(root, syntax, false) };
  if (recent.push({ language, file }) > KEPT) recent.shift();
  return file;
}
