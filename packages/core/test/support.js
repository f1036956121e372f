import { RuutError } from '@ruut/core';

/** Trees on one line, as `parent<child|child>`, so that a test needs no renderer to state a shape. */
export function shapeOf(nodes) {
  return nodes.map(({ label, children }) => (children?.length ? `${label}<${shapeOf(children)}>` : label)).join('|');
}

/** The error that a call must throw. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    return { code: error.code, message: error.message, place: `${error.line}:${error.column}` };
  }
  throw new Error('The call did not throw.');
}

export const rows = (...lines) => lines.join('\n');
