/** Few enough pieces that the garbage collector frees them in its cheap, frequent pass. */
const BATCH = 2048;

/** Joins any number of pieces. With `+=`, each piece would cost some 60 bytes until the text is read. */
export class TextBuilder {
  #done = '';
  #batch: string[] = [];

  add(...pieces: string[]): void {
    if (this.#batch.push(...pieces) < BATCH) return;
    this.#done += this.#batch.join('');
    this.#batch = [];
  }

  get text(): string {
    return this.#done + this.#batch.join('');
  }
}
