export { greet } from './lib/greet.ts';
