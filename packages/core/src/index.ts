export { type ErrorCode, RuutError } from './error.ts';
export { type Accessors, fromObjects } from './from-objects.ts';
export type { Row, TreeOptions } from './options/declaration.ts';
export { parse, prettify, renderText } from './prettify.ts';
export type { Mark, TreeNode } from './tree.ts';
