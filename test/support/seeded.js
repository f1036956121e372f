/** Settings for a property test. `FUZZ=50` runs 50 times as many cases, from a new seed that a failure prints. */
export function seeded(runs) {
  return process.env.FUZZ ? { numRuns: runs * Number(process.env.FUZZ) } : { numRuns: runs, seed: 1 };
}
