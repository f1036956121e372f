import { fence, project } from '../../../../test/support/files.js';
import { pageDrawer, recogniseFence } from '../../src/block/plugin.ts';

/** Draws a page of one fence, as a plugin does. Problems come as `line:column: message`. */
export function drawnPage(info, body = '', { files, page = 'docs/page.md', options, host } = {}) {
  const { root } = project(files);
  const { drawings, failure, warnings, dependencies } = pageDrawer(
    options,
    String,
    host,
  )([{ ...recogniseFence(info), body, line: 1 }], { text: fence(info, body), path: page, cwd: root });
  return {
    ...drawings[0],
    errors: failure ? [failure.error.message] : [],
    warnings: warnings.map(({ error }) => `${error.line}:${error.column}: ${error.message}`),
    missing: [...(dependencies?.missing ?? [])].map((path) => path.slice(root.length + 1)),
  };
}
