// Tells which heading of a page took the place of another, from the page before and after one change.
import { addTo } from '../maps.ts';
import { keyOfAnchor, type Section } from './anchors.ts';

/** The place of a heading among those that went from between two neighbours, and the headings that came there. */
interface Run {
  index: number;
  came: Section[];
  /** Whether as many came as went, at the same levels. */
  isAlike: boolean;
}

export class Comparison {
  readonly #before: Section[];
  readonly #oldSections: Map<string, Section[]>;
  readonly #after: Section[];
  readonly #oldKeys: Set<string>;
  /** For each pair of words, the sections that have it. */
  readonly #oldHolders: Map<string, Section[]>;
  readonly #newHolders: Map<string, Section[]>;
  readonly #byText: Map<string, Section[]>;
  #runs: Map<Section, Run> | undefined;

  constructor(before: Section[], after: Section[]) {
    this.#before = before;
    this.#oldSections = indexOf(before, ({ keys }) => keys);
    this.#after = after;
    this.#oldKeys = new Set(before.map(({ key }) => key));
    this.#oldHolders = indexOf(before, ({ body }) => wordPairsOf(body));
    this.#newHolders = indexOf(after, ({ body }) => wordPairsOf(body));
    this.#byText = indexOf(after, ({ heading }) => [keyOfAnchor(heading.text)]);
  }

  /** The old section that had an anchor. */
  sectionWith(key: string): Section | undefined {
    return this.#oldSections.get(key)?.[0];
  }

  /** The one section of the new page that has most of an old one's text, and at least half. */
  keeperOf(old: Section): Section | undefined {
    // Words that other sections had too, such as "Returns nothing", would be found under those.
    const own = [...wordPairsOf(old.body)].filter((pair) => this.#oldHolders.get(pair)?.length === 1);
    const shared = new Map<Section, number>();
    for (const section of own.flatMap((pair) => this.#newHolders.get(pair) ?? []))
      shared.set(section, (shared.get(section) ?? 0) + 1);
    const [[best, most] = [undefined, 0], [, next] = [undefined, 0]] = [...shared].sort((a, b) => b[1] - a[1]);
    return 2 * most >= own.length && most > next ? best : undefined;
  }

  /** The one heading that still has an old one's text, and has only lost its id. */
  namesakeOf(old: Section): Section | undefined {
    const [only, another] = this.#byText.get(keyOfAnchor(old.heading.text)) ?? [];
    const isRepeated = this.#oldSections.has(`${keyOfAnchor(old.heading.text)}1`);
    return another || isRepeated ? undefined : only;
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

function indexOf(sections: Section[], keysOf: (section: Section) => Iterable<string>): Map<string, Section[]> {
  const index = new Map<string, Section[]>();
  for (const section of sections) for (const key of keysOf(section)) addTo(index, key, section);
  return index;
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
