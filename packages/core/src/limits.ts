import { RuutError } from './error.ts';

const MIB = 2 ** 20;

/** Each limit is checked before the memory or time it guards is spent. */
const LIMITS = {
  source: [64 * MIB, 'the source is larger than the limit of 64 MiB'],
  output: [256 * MIB, 'the output is larger than the limit of 256 MiB'],
  nodes: [2_000_000, 'the tree has more nodes than the limit of 2,000,000'],
  jsonValues: [16_000_000, 'the JSON has more keys and values than the limit of 16,000,000'],
  depth: [1000, 'the tree is deeper than the limit of 1,000 levels'],
  htmlDepth: [100, 'the tree is deeper than the limit of 100 levels for HTML'],
  htmlNodes: [100_000, 'the tree has more nodes than the limit of 100,000 for HTML'],
} as const;

type Limit = keyof typeof LIMITS;

export function limitOf(limit: Limit): number {
  return LIMITS[limit][0];
}

export function limitError(limit: Limit): RuutError {
  return new RuutError('limit', LIMITS[limit][1]);
}

export function checkLimit(limit: Limit, amount: number): void {
  if (amount > LIMITS[limit][0]) throw limitError(limit);
}
