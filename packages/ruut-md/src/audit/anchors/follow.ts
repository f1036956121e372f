// Finds the change in which a page lost an anchor, and follows its heading from there to today.

import { posix } from 'node:path';
import { Source } from '@ruut/core/internal/text';
import { isMarkdown } from '../../text/file-types.ts';
import type { Asking, FileEdit, History, Version } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import { remembered } from '../maps.ts';
import type { ProjectFiles } from '../project/files.ts';
import { textOf } from '../project/read.ts';
import { editsSince, editThatFailed } from '../references/versions.ts';
import { sideBySide } from '../side-by-side.ts';
import type { Generator } from '../sites/generators.ts';
import type { Sites } from '../sites/sites.ts';
import { anchorKeysOf, includesText, keyOfAnchor, type Section, sectionsOf } from './anchors.ts';
import { Comparison, shareKept } from './successor.ts';

/** A comparison holds two whole pages and an index of their words, so only the latest few are kept. */
const MOST_COMPARISONS = 8;

/** What became of an anchor that a page once had. */
export interface DeadAnchor {
  /** The commit that took it away, in full. Absent while that change is not committed. */
  commit: string | undefined;
  /** Its section before that. Absent if it was no heading's. */
  old: Section | undefined;
  /** Its section today, if one can be told. */
  now: { page: string; section: Section } | undefined;
}

/** A section, in the version of its page that first had it. */
interface Successor {
  version: Version;
  section: Section;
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
  *ifDead(
    page: string,
    anchor: string,
    link: { page: string; typed: string },
    source?: Source,
  ): Asking<DeadAnchor | undefined> {
    const key = keyOfAnchor(anchor);
    if (key === '' || this.#today(page, source)?.has(key) !== false) return undefined;
    if (remembered(this.#includes, page, () => includesText(source ?? this.#read(page) ?? new Source(''))))
      return undefined;

    const history = yield* this.#repository.history();
    const { edits, isCut } = yield* history.editsOf(page);
    const dead = yield* this.#follow(page, key, edits, history);
    if (dead) return dead;
    // Not all versions were read. A heading that soon went again, as in a translation, was there when the link was written.
    const written = yield* history.whenWritten(link.page, (text) => text.includes(link.typed));
    const shortLived = yield* this.#follow(page, key, editsSince(edits, written.commit, history), history);
    if (!shortLived && isCut) history.noteCut(page);
    return shortLived;
  }

  *#follow(page: string, key: string, edits: FileEdit[], history: History): Asking<DeadAnchor | undefined> {
    const hasKey = (text: string, blob: string): boolean => this.#keysOf(page, text, blob).has(key);
    const edit = yield* editThatFailed(edits, hasKey, history);
    if (!edit) return undefined;
    const { commit } = edit;
    const comparison = yield* this.#compare(edit.before as Version, edit.after, history);
    const old = comparison.sectionWith(key);
    const next = old && (yield* this.#successorOf(old, comparison, edit, history));
    if (!next) return { commit, old, now: undefined };

    const { path } = next.version;
    const move = path === edit.after.path ? { to: page } : commit ? yield* history.whereIs(path, commit) : undefined;
    const pageNow = move ? move.to : path;
    if (pageNow === undefined) return { commit, old, now: undefined };
    const laterEdits = editsSince((yield* history.editsOf(pageNow)).edits, commit, history);
    const [latest] = laterEdits;
    // By today its anchor may be another section's, so its text is looked for first.
    const sinceThen = latest && (yield* this.#compare(next.version, latest.after, history));
    const then = sinceThen ? sinceThen.sectionWith(next.section.key) : undefined;
    const section = (then && sinceThen?.keeperOf(then)) ?? this.#sectionToday(pageNow, next.section.key);
    if (section) return { commit, old, now: { page: pageNow, section } };
    return { commit, old, now: (yield* this.#follow(pageNow, next.section.key, laterEdits, history))?.now };
  }

  /** The one heading that kept the text, or else the one in its place, or else the one other page that gained it. */
  *#successorOf(old: Section, comparison: Comparison, edit: FileEdit, history: History): Asking<Successor | undefined> {
    const version = edit.after;
    const keeper = comparison.keeperOf(old) ?? comparison.namesakeOf(old);
    if (keeper) return { version, section: keeper };

    const inPlace = comparison.inPlaceOf(old);
    // A translation changes every heading in place, and its many namesakes in other languages need not be read.
    const isWanted = (path: string): boolean =>
      isMarkdown(path) && path !== version.path && !(inPlace && posix.basename(path) === posix.basename(version.path));
    const edits = yield* history.editsIn(edit.commit, isWanted);
    const gained = (yield* sideBySide(edits.map((other) => this.#gainedIn(other, old, edit, history)))).flat();
    // A page that gained the text too comes first, as another topic may have taken the old place.
    const [moved, second] = gained.filter(({ section }) => 2 * shareKept(old.body, section.body) >= 1);
    if (moved && !second) return moved;
    if (inPlace) return { version, section: inPlace };
    return gained.length === 1 ? gained[0] : undefined;
  }

  /** The section that another page gained in the edit in which one page lost it. */
  *#gainedIn({ before, after }: FileEdit, old: Section, loss: FileEdit, history: History): Asking<Successor[]> {
    const [text] = yield* history.textsOf([after]);
    if (!text?.includes(old.heading.content)) return [];
    // If most of a page goes to a new one, git takes that for the same page.
    const [textBefore] = before && before.path !== loss.before?.path ? yield* history.textsOf([before]) : [];
    if (before && textBefore && this.#keysOf(after.path, textBefore, before.blob).has(old.key)) return [];
    const section = this.#sectionsOf(after.path, text).find(({ key }) => key === old.key);
    return section ? [{ version: after, section }] : [];
  }

  *#compare(before: Version, after: Version, history: History): Asking<Comparison> {
    const name = `${before.blob} ${after.blob}`;
    const known = this.#comparisons.get(name);
    if (known) return known;
    const [old, now] = yield* history.textsOf([before, after]);
    if (this.#comparisons.size > MOST_COMPARISONS) this.#comparisons.clear();
    return remembered(
      this.#comparisons,
      name,
      () => new Comparison(this.#sectionsOf(after.path, old), this.#sectionsOf(after.path, now)),
    );
  }

  #keysOf(page: string, text: string, blob: string): Set<string> {
    return remembered(this.#keys, blob, () => anchorKeysOf(new Source(text, page), this.#generatorOf(page)));
  }

  #sectionsOf(page: string, text = ''): Section[] {
    return sectionsOf(new Source(text, page), this.#generatorOf(page));
  }

  #today(page: string, source?: Source): Set<string> | undefined {
    return remembered(this.#keysToday, page, () => {
      const text = source ?? this.#read(page);
      return text && anchorKeysOf(text, this.#generatorOf(page));
    });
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
