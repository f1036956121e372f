import type { RuutError } from '@ruut/core';
import { type Limit, limitError, limitOf } from '@ruut/core/internal/errors';
import type { Edit } from '../text/edits.ts';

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
    this.#check('includes', ++this.#includes);
  }

  checkDepth(depth: number): void {
    this.#check('includeDepth', depth);
  }

  /**
   * Makes edits, and counts their text against the limit on output. The text of an included file's edits ends up inside
   * these, so whatever was counted during `work` is dropped. Otherwise it would count twice.
   */
  spendOn(work: () => Edit[]): Edit[] {
    const before = this.#characters;
    const edits = work();
    this.#characters = edits.reduce((sum, { text }) => sum + text.length, before);
    this.#check('output', this.#characters);
    return edits;
  }

  /** Ends the work because of this error, and returns it to be thrown. */
  stop(error: RuutError): RuutError {
    this.#exhausted = true;
    return error;
  }

  #check(limit: Limit, amount: number): void {
    if (amount > limitOf(limit)) throw this.stop(limitError(limit));
  }
}
