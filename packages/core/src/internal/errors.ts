// Words and places an error in the same way as core does, and holds the limits.
export { type Place, placed, printable, quote } from '../error.ts';
export { checkLimit, type Limit, limitError, limitOf } from '../limits.ts';
export { nearest, suggest } from '../nearest.ts';
export { displayPath, formatProblem, inert } from '../node/report.ts';
