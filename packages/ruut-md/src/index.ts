export type { ExpandOptions } from './expand.ts';
export { type ExpandResult, expand } from './library.ts';
