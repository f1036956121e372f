// Lets `ruut-md` build and format its errors as core does, and share core's limits.
export { type Place, placed, printable, quote } from '../error.ts';
export { checkLimit, type Limit, limitError, limitOf } from '../limits.ts';
export { nearest, suggest } from '../nearest.ts';
export { displayPath, formatProblem, inert } from '../node/report.ts';
