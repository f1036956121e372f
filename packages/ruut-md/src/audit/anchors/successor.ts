// Tells which heading of a page took the place of another, from the page before and after one change.
import { keyOfAnchor, type Section } from './anchors.ts';

/** A pair of words that is under more headings than this tells none of them apart. */
const MOST_HOLDERS = 8;

/** The place of a heading among those that went from between two neighbours, and the headings that came there. */
interface Run {
  index: number;
  came: Section[];
  /** Whether as many came as went, at the same levels. */
  isAlike: boolean;
}

export class Comparison {
  readonly #before: Section[];
  readonly #oldSections = new Map<string, Section>();
  readonly #after: Section[];
  readonly #oldKeys: Set<string>;
  /** For each pair of words, the sections of the new page that have it. */
  readonly #holders = new Map<string, Section[]>();
  #runs: Map<Section, Run> | undefined;

  constructor(before: Section[], after: Section[]) {
    this.#before = before;
    for (const section of before.toReversed()) for (const key of section.keys) this.#oldSections.set(key, section);
    this.#after = after;
    this.#oldKeys = new Set(before.map(({ key }) => key));
    for (const section of after)
      for (const pair of wordPairsOf(section.body))
        if (!this.#holders.get(pair)?.push(section)) this.#holders.set(pair, [section]);
  }

  /** The old section that had an anchor. */
  sectionWith(key: string): Section | undefined {
    return this.#oldSections.get(key);
  }

  /** The sections of the new page that have at least half the text of an old one, and no less than any other. */
  keepersOf(old: Section): Section[] {
    const pairs = [...wordPairsOf(old.body)].map((pair) => this.#holders.get(pair) ?? []);
    const telling = pairs.filter(({ length }) => length <= MOST_HOLDERS);
    const shared = new Map<Section, number>();
    for (const section of telling.flat()) shared.set(section, (shared.get(section) ?? 0) + 1);
    const most = [...shared.values()].reduce((a, b) => Math.max(a, b), telling.length / 2);
    return [...shared].filter(([, count]) => count >= most).map(([section]) => section);
  }

  /** A heading with the same text counts as new, as when `#options-1` has become `#options`. */
  isNew(section: Section, old: Section): boolean {
    return !this.#oldKeys.has(section.key) || keyOfAnchor(section.heading.text) === keyOfAnchor(old.heading.text);
  }

  /**
   * The new heading that stands where an old one stood, between the same two neighbours. If not as many came there as
   * went, it must be the only one that has all the old one's words, or none but those.
   */
  inPlaceOf(old: Section): Section | undefined {
    this.#runs ??= this.#findRuns();
    const { index = 0, came = [], isAlike } = this.#runs.get(old) ?? {};
    if (isAlike) return came[index];
    const words = wordsOf(old.heading.text);
    const [only, another] = came.filter(({ heading }) => {
      const own = wordsOf(heading.text);
      return own.length > 0 && (own.every((word) => words.includes(word)) || words.every((word) => own.includes(word)));
    });
    return another ? undefined : only;
  }

  #findRuns(): Map<Section, Run> {
    const runs = new Map<Section, Run>();
    const newRuns = runsOutside(this.#after, this.#oldKeys);
    for (const [neighbours, went] of runsOutside(this.#before, new Set(this.#after.map(({ key }) => key)))) {
      const came = newRuns.get(neighbours) ?? [];
      const isAlike = outlineOf(came) === outlineOf(went);
      for (const [index, section] of went.entries()) runs.set(section, { index, came, isAlike });
    }
    return runs;
  }
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The share of one text that another has too, however its lines were wrapped. */
export function shareKept(old: string, now: string): number {
  const [before, after] = [wordPairsOf(old), wordPairsOf(now)];
  return [...before].filter((pair) => after.has(pair)).length / Math.max(before.size, 1);
}

function wordPairsOf(text: string): Set<string> {
  const words = wordsOf(text);
  return new Set(words.length === 1 ? words : words.slice(1).map((word, index) => `${words[index]} ${word}`));
}

/** The runs of sections whose keys are not among `kept`, by the keys of their two neighbours. */
function runsOutside(sections: Section[], kept: Set<string>): Map<string, Section[]> {
  const runs = new Map<string, Section[]>();
  let above = '';
  let run: Section[] = [];
  for (const section of sections) {
    if (!kept.has(section.key)) {
      run.push(section);
      continue;
    }
    runs.set(`${above} ${section.key}`, run);
    [above, run] = [section.key, []];
  }
  return runs.set(`${above} `, run);
}

/** The levels of some headings, counted from the first. */
function outlineOf(run: Section[]): string {
  return run.map(({ heading }) => heading.level - (run[0]?.heading.level ?? 0)).join();
}
