import { setFlagsFromString } from 'node:v8';

/**
 * For a run over many pages. That is over within a second, which is too soon for the engine to earn back
 * the time that it spends on inlining. Without it, `--check` of 500 pages takes about 8% less time on 2 cores.
 */
export function tuneForManyPages(): void {
  setFlagsFromString('--no-turbo-inlining');
}
