import { relative } from 'node:path';
import { expand } from 'ruut-md';
import { expect } from 'vitest';
import { project } from '../../../test/support/files.js';

/** Expands a text as a document in a project of those files. Errors come as `file:line:column: message`. */
export async function attempt(text, files = {}, { name = 'doc.md', ...options } = {}) {
  const { root, path } = project(files);
  const result = await expand(text, { path: path(name), ...options });
  const errors = result.errors.map(
    ({ file, line, column, message }) => `${relative(root, file)}:${line}:${column}: ${message}`,
  );
  return { ...result, errors };
}

/** The result of an expansion that must succeed. */
export async function expanded(text, files, options) {
  const result = await attempt(text, files, options);
  expect(result.errors).toEqual([]);
  return result.text;
}

/** The errors of an expansion, one a line. */
export async function failure(text, files, options) {
  const result = await attempt(text, files, options);
  expect(result.text).toBe(text);
  return result.errors.join('\n');
}
