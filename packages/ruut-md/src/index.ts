export type { ExpandOptions } from './expander/options.ts';
export { type ExpandResult, expand } from './library/expand.ts';
