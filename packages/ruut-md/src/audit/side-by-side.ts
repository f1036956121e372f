// Starting git costs far more than getting one more answer from it. So work that needs git is written as a generator,
// which pauses where it needs an answer. Many generators run side by side, and their questions are fetched together.

/** Something that paused work is waiting for. */
export interface Need {
  fetch(): Promise<void>;
}

/** Work that pauses for git. Call it with `yield*`, and run the outermost with `Repository.run`. */
export type Asking<Result> = Generator<Need[], Result, undefined>;

/** Combines many pieces of work into one. Each round advances them all, and pauses once for all their needs. */
export function* sideBySide<Result>(askings: Asking<Result>[]): Asking<Result[]> {
  const results: Result[] = [];
  for (let waiting = [...askings.entries()]; waiting.length > 0; ) {
    const needs = new Set<Need>();
    waiting = waiting.filter(([index, asking]) => {
      const step = asking.next();
      if (step.done) results[index] = step.value;
      else for (const need of step.value) needs.add(need);
      return !step.done;
    });
    if (waiting.length > 0) yield [...needs];
  }
  return results;
}

/** Collects the questions of one kind that are asked in a round, has them answered at once, and keeps the answers. */
export class Batch<Question, Answer> implements Need {
  readonly #read: (questions: Question[]) => Promise<(Answer | undefined)[]>;
  readonly #slots = new Map<Question, Slot<Answer>>();
  #open: [Question, Slot<Answer>][] = [];

  constructor(read: (questions: Question[]) => Promise<(Answer | undefined)[]>) {
    this.#read = read;
  }

  *ask(questions: Question[]): Asking<(Answer | undefined)[]> {
    const slots = questions.map((question) => this.#slots.get(question) ?? this.#add(question));
    if (slots.some(({ isOpen }) => isOpen)) yield [this];
    return slots.map(({ answer }) => answer);
  }

  async fetch(): Promise<void> {
    const open = this.#open;
    this.#open = [];
    const answers = await this.#read(open.map(([question]) => question));
    for (const [index, [, slot]] of open.entries()) Object.assign(slot, { isOpen: false, answer: answers[index] });
  }

  /** Frees the answers. Whoever is waiting for one still gets it. */
  forget(): void {
    this.#slots.clear();
  }

  #add(question: Question): Slot<Answer> {
    const slot = { isOpen: true };
    this.#slots.set(question, slot);
    this.#open.push([question, slot]);
    return slot;
  }
}

interface Slot<Answer> {
  isOpen: boolean;
  answer?: Answer;
}
