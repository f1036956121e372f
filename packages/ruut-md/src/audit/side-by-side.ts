// Starting git costs far more than getting one more answer from it. So work that needs git is written as a generator,
// which yields what it is about to ask. Many generators run side by side, and their questions are fetched together.

/** Work that yields what it needs next, and goes on once that has been read. */
export type Inquiry<Need, Result> = Generator<Need[], Result, undefined>;

/** Combines many inquiries into one. Each round advances them all, and yields all their needs together. */
export function* sideBySide<Need, Result>(inquiries: Inquiry<Need, Result>[]): Inquiry<Need, Result[]> {
  const results: Result[] = [];
  for (let waiting = [...inquiries.entries()]; waiting.length > 0; ) {
    const needs: Need[][] = [];
    waiting = waiting.filter(([index, inquiry]) => {
      const step = inquiry.next();
      if (step.done) results[index] = step.value;
      else needs.push(step.value);
      return !step.done;
    });
    if (needs.length > 0) yield needs.flat();
  }
  return results;
}

/** Runs an inquiry to its end. */
export function runToEnd<Need, Result>(inquiry: Inquiry<Need, Result>, read: (needs: Need[]) => void): Result {
  for (let step = inquiry.next(); ; step = inquiry.next()) {
    if (step.done) return step.value;
    read(step.value);
  }
}
