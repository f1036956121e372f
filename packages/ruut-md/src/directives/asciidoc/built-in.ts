import { parse } from 'node:path';
import type { Document } from '../scope/document.ts';

/** Defines the attributes that Asciidoctor has before it reads a document, for its default output of HTML. */
export function defineBuiltIns({ source, base, expander: { attributes } }: Document): void {
  const file = source.file as string;
  const { name, ext } = parse(file);
  for (const [key, value] of Object.entries({ docdir: base, docfile: file, docname: name, docfilesuffix: ext })) {
    if (!attributes.has(key)) attributes.define(key, value);
    attributes.lock(key);
  }

  const backend = attributes.get('backend') ?? 'html5';
  const defaults = { backend, [`backend-${backend}`]: '', doctype: 'article', asciidoctor: '', empty: '', sp: ' ' };
  for (const [key, value] of Object.entries(defaults)) if (!attributes.has(key)) attributes.define(key, value);
}
