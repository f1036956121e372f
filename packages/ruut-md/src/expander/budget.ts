import { RuutError } from '@ruut/core';
import { checkLimit, limitOf } from '@ruut/core/internal/errors';
import type { Edit } from '../text/edits.ts';

const MOST_INCLUDES = 100_000;
export const DEEPEST_INCLUDE = 32;

/** What one document may spend, with all that it includes. Ten small files can include each other a billion times. */
export class Budget {
  #includes = 0;
  #characters = 0;
  #exhausted = false;

  /** Whether a limit has been passed, after which more work would only repeat the error. */
  get exhausted(): boolean {
    return this.#exhausted;
  }

  countInclude(): void {
    if (++this.#includes > MOST_INCLUDES)
      throw this.stop(new RuutError('limit', 'the document has more includes than the limit of 100,000'));
  }

  checkDepth(depth: number): void {
    if (depth > DEEPEST_INCLUDE)
      throw this.stop(new RuutError('limit', `includes are nested deeper than the limit of ${DEEPEST_INCLUDE}`));
  }

  /** Makes edits and counts their text. What included documents made on the way is part of that, and counts once. */
  spendOn(work: () => Edit[]): Edit[] {
    const before = this.#characters;
    const edits = work();
    this.#characters = edits.reduce((sum, { text }) => sum + text.length, before);
    this.#exhausted ||= this.#characters > limitOf('output');
    checkLimit('output', this.#characters);
    return edits;
  }

  /** Ends the work because of this error, and returns it to be thrown. */
  stop(error: RuutError): RuutError {
    this.#exhausted = true;
    return error;
  }
}
