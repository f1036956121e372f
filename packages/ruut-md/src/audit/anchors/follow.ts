// Finds the change in which a page lost an anchor, and follows its heading from there to today.
import { Source } from '@ruut/core/internal/text';
import { isMarkdown } from '../../text/file-types.ts';
import type { Asking, FileEdit, History, Version } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import type { ProjectFiles } from '../project/files.ts';
import { textOf } from '../project/read.ts';
import { editsSince, editThatFailed } from '../references/versions.ts';
import type { Generator } from '../sites/generators.ts';
import type { Sites } from '../sites/sites.ts';
import { anchorKeysOf, includesText, keyOfAnchor, type Section, sectionsOf } from './anchors.ts';
import { Comparison, shareKept } from './successor.ts';

/** A comparison holds two whole pages and an index of their words, so only the latest few are kept. */
const MOST_COMPARISONS = 8;

/** What became of an anchor that a page once had. */
export interface LostAnchor {
  /** The commit that took it away, in full. Absent while that change is not committed. */
  commit: string | undefined;
  /** Its section before that. Absent if it was no heading's. */
  old: Section | undefined;
  /** Its section today, if one can be told. */
  now: { page: string; section: Section } | undefined;
}

/** The anchors of a project's pages, today and in the past. Each version of a page is read once. */
export class AnchorHistory {
  readonly #files: ProjectFiles;
  readonly #sites: Sites;
  readonly #repository: Repository;
  /** Today's pages by their path. One that cannot be read has no keys. */
  readonly #keysToday = new Map<string, Set<string> | undefined>();
  readonly #sectionsToday = new Map<string, Map<string, Section>>();
  readonly #includes = new Map<string, boolean>();
  /** Old versions by their blob. */
  readonly #keys = new Map<string, Set<string>>();
  readonly #comparisons = new Map<string, Comparison>();

  constructor(files: ProjectFiles, sites: Sites, repository: Repository) {
    this.#files = files;
    this.#sites = sites;
    this.#repository = repository;
  }

  /**
   * Undefined if the page has the anchor, may get it from an include, or never had it.
   *
   * @param link says in which page the link is, and how its `#part` is typed there.
   * @param source is the page's text, if that is at hand.
   */
  *lost(
    page: string,
    anchor: string,
    link: { page: string; typed: string },
    source?: Source,
  ): Asking<LostAnchor | undefined> {
    const key = keyOfAnchor(anchor);
    if (key === '' || this.#today(page, source)?.has(key) !== false) return undefined;
    if (!this.#includes.has(page)) this.#includes.set(page, includesText(source ?? this.#read(page) ?? new Source('')));
    if (this.#includes.get(page)) return undefined;

    const history = yield* this.#repository.history();
    const { edits, isCut } = yield* history.editsOf(page);
    const lost = yield* this.#follow(page, key, edits, history);
    if (lost) return lost;
    // Not all versions were read. A heading that soon went again, as in a translation, was there when the link was written.
    const written = yield* history.whenWritten(link.page, (text) => text.includes(link.typed));
    const soonLost = yield* this.#follow(page, key, editsSince(edits, written.commit, history), history);
    if (!soonLost && isCut) history.noteCut(page);
    return soonLost;
  }

  *#follow(page: string, key: string, edits: FileEdit[], history: History): Asking<LostAnchor | undefined> {
    const hasKey = (text: string, blob: string): boolean => this.#keysOf(page, text, blob).has(key);
    const edit = yield* editThatFailed(edits, hasKey, history);
    if (!edit) return undefined;
    const { commit } = edit;
    const comparison = yield* this.#compare(edit, history);
    const old = comparison.sectionWith(key);
    const next = old && (yield* this.#successorOf(old, comparison, edit, history));
    if (!next) return { commit, old, now: undefined };

    const move =
      next.page === edit.after.path ? { to: page } : commit ? yield* history.whereIs(next.page, commit) : undefined;
    const pageNow = move ? move.to : next.page;
    if (pageNow === undefined) return { commit, old, now: undefined };
    const section = this.#sectionToday(pageNow, next.section.key);
    if (section) return { commit, old, now: { page: pageNow, section } };
    // The heading was renamed again.
    const laterEdits = editsSince((yield* history.editsOf(pageNow)).edits, commit, history);
    const later = yield* this.#follow(pageNow, next.section.key, laterEdits, history);
    return { commit, old, now: later?.now };
  }

  /** The one new heading that kept the text, or else the one in its place, or else the one other page that gained it. */
  *#successorOf(old: Section, comparison: Comparison, edit: FileEdit, history: History): Asking<LostAnchor['now']> {
    const page = edit.after.path;
    const keepers = comparison.keepersOf(old);
    const [keeper, another] = keepers.filter((section) => comparison.isNew(section, old));
    if (keeper && !another) return { page, section: keeper };

    // If the old text now stands under another heading, no other place is the right one.
    const inPlace = comparison.inPlaceOf(old);
    if (inPlace && (keepers.length === 0 || keepers.includes(inPlace))) return { page, section: inPlace };
    const gained = keepers.length > 0 ? [] : yield* this.#gainedElsewhere(old, edit, history);
    // Many pages may gain a heading such as "Usage", and only one of them the text.
    const [moved, second] =
      gained.length > 1 ? gained.filter(({ section }) => 2 * shareKept(old.body, section.body) >= 1) : gained;
    return second ? undefined : moved;
  }

  *#gainedElsewhere(
    old: Section,
    { commit, before: own, after }: FileEdit,
    history: History,
  ): Asking<NonNullable<LostAnchor['now']>[]> {
    const edits = yield* history.editsIn(commit, (path) => isMarkdown(path) && path !== after.path);
    const texts = yield* history.textsOf(edits.map((edit) => edit.after));
    const gained: NonNullable<LostAnchor['now']>[] = [];
    for (const [
      index,
      {
        before,
        after: { path },
      },
    ] of edits.entries()) {
      if (!texts[index]?.includes(old.heading.content)) continue;
      // If most of a page goes to a new one, git takes that for the same page.
      const [textBefore] = before && before.path !== own?.path ? yield* history.textsOf([before]) : [];
      if (before && textBefore && this.#keysOf(path, textBefore, before.blob).has(old.key)) continue;
      const section = this.#sectionsOf(path, texts[index]).find(({ key }) => key === old.key);
      if (section) gained.push({ page: path, section });
    }
    return gained;
  }

  *#compare({ before, after }: FileEdit, history: History): Asking<Comparison> {
    const name = `${before?.blob} ${after.blob} ${after.path}`;
    const [old = '', now = ''] = yield* history.textsOf([before as Version, after]);
    const comparison =
      this.#comparisons.get(name) ??
      new Comparison(this.#sectionsOf(after.path, old), this.#sectionsOf(after.path, now));
    if (this.#comparisons.size > MOST_COMPARISONS) this.#comparisons.clear();
    this.#comparisons.set(name, comparison);
    return comparison;
  }

  #keysOf(page: string, text: string, blob: string): Set<string> {
    if (!this.#keys.has(blob)) this.#keys.set(blob, anchorKeysOf(new Source(text, page), this.#generatorOf(page)));
    return this.#keys.get(blob) as Set<string>;
  }

  #sectionsOf(page: string, text = ''): Section[] {
    return sectionsOf(new Source(text, page), this.#generatorOf(page));
  }

  #today(page: string, source?: Source): Set<string> | undefined {
    if (!this.#keysToday.has(page)) {
      const text = source ?? this.#read(page);
      this.#keysToday.set(page, text && anchorKeysOf(text, this.#generatorOf(page)));
    }
    return this.#keysToday.get(page);
  }

  #sectionToday(page: string, key: string): Section | undefined {
    if (!this.#sectionsToday.has(page)) {
      const sections = this.#sectionsOf(page, this.#read(page)?.text).toReversed();
      this.#sectionsToday.set(
        page,
        new Map(sections.flatMap((section) => section.keys.map((each) => [each, section]))),
      );
    }
    return this.#sectionsToday.get(page)?.get(key);
  }

  #read(page: string): Source | undefined {
    const text = textOf(page, this.#files);
    return text === undefined ? undefined : new Source(text, page);
  }

  #generatorOf(page: string): Generator | undefined {
    return this.#sites.of(page)?.site.generator;
  }
}
