import { lines } from '../../../../test/support/files.js';
import { drawBlock } from '../../src/block/draw.ts';
import { Project } from '../../src/node/project.ts';

/** Draws a block at the root of a project. Errors come as `line: message`, and the paths in them start at the root. */
export function drawnIn({ root }, meta, rows = []) {
  const project = new Project(root);
  const block = {
    meta,
    body: rows.length > 0 ? lines(...rows) : '',
    placeMeta: () => ({ line: 0 }),
    placeBody: (it) => it,
  };
  const page = { folder: root, project: () => project, defaults: {}, highlightsLines: false, figures: 0 };
  const { drawn, errors } = drawBlock(block, page);
  return {
    ...drawn,
    errors: errors.map(({ line, message }) => `${line}: ${message.replace(/\S*\/project\b\/?/g, './')}`),
    listed: [...project.dependencies.folders].map((folder) => folder.slice(root.length + 1)).sort(),
  };
}
