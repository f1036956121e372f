// A "record" is a page that is not about the project as it is today, such as a changelog. It is still right when the
// files that it names have moved or gone.

/** Names of a folder or a page, in lower case and with `-` between their words. */
const KINDS: [reason: string, name: RegExp][] = [
  ['a changelog', /(?:^|-)change-?logs?(?:-|$)|^(?:changes|history|news|changeset)(?:-v?\d.*)?$/],
  ['release notes', /(?:^|-)release-?notes?(?:-|$)|^(?:releases|whats-?new.*)$/],
  ['a blog post', /^(?:blogs?|posts|announcements?)$|content-blog$/],
  [
    'a migration guide',
    /^(?:migrat(?:e|ion|ing)|upgrad(?:e|ing))(?:-|$)|(?:migration|upgrade)s?-guide|(?<!data|base|db|schema)-migration$/,
  ],
  ['a plan', /(?:^|-)(?:plans?|planning|proposals?)(?:-|$)|^(?:specs|roadmap|backlog)$/],
  ['a decision record', /(?:^|-)(?:adrs?|rfcs?|decisions?)(?:-|$)/],
  ['an archive', /(?:^|-)archive[ds]?$|^archive[ds]?-|^(?:old|attic|obsolete)$/],
];
/** Names of a folder that holds other projects, or made-up ones. */
const FOLDER_KINDS: [reason: string, name: RegExp][] = [
  ['a fixture', /(?:^|-)(?:fixtures?|test-?data)$|^snapshots$/],
  ['vendored', /^(?:vendor(?:ed)?|(?:third|3rd)-?party)$/],
];
/** `2025-03-01`, `2025/03/01` and `20250301`. */
const DATE = /(?<!\d)20\d\d([-_./]?)(?:0[1-9]|1[0-2])\1(?:0[1-9]|[12]\d|3[01])(?!\d)/;
/** In a monorepo, `packages/migrate` is a package of that name, with a README about today. */
const HOLDS_PACKAGES = /^(?:packages|crates|apps|libs|src|cmd|pkg|internal|plugins|examples|templates)$/;

const ABOUT_REPOSITORY =
  /^[^/]*$|(?:^|\/)(?:readme[^/]*|(?:agents|claude)\.md)$|(?:^|\/)\.[^/]+\/|contribut|architect|develop(?:ment|ing|ers?)(?![a-z])/i;

/** Whether a page is about the repository itself, as a README is, and not a guide for the project's users. */
export function isAboutRepository(page: string): boolean {
  return ABOUT_REPOSITORY.test(page);
}

/** Why a page describes another time or another project, going by its path from the project root. */
export function whyRecord(path: string): string | undefined {
  const folders = path.split('/').map(plain);
  const page = path.slice(path.lastIndexOf('/') + 1);
  const stem = plain(page.replace(/\.\w+$/, ''));
  for (const [index, name] of folders.slice(0, -1).entries()) {
    const isPackage = stem === 'readme' && HOLDS_PACKAGES.test(folders[index - 1] ?? '');
    const kind = (isPackage ? undefined : kindOf(name, KINDS)) ?? kindOf(name, FOLDER_KINDS);
    if (kind) return `it is ${kind}`;
  }
  // A page may have its language after a dot, as in `CHANGES.zh-CN.md`.
  const kind = kindOf(stem, KINDS) ?? kindOf(plain(page.split('.', 1)[0] as string), KINDS);
  if (kind) return `it is ${kind}`;
  return DATE.test(path) ? 'it has a date in its path' : undefined;
}

/** Whether a folder of this name holds fixtures or vendored code. */
export function holdsOtherProjects(name: string): boolean {
  return kindOf(plain(name), FOLDER_KINDS) !== undefined;
}

function kindOf(name: string, kinds: typeof KINDS): string | undefined {
  return kinds.find((kind) => kind[1].test(name))?.[0];
}

/** `_Release_Notes` gives `release-notes`. */
function plain(name: string): string {
  if (/^[a-z\d]*$/.test(name)) return name;
  return name
    .toLowerCase()
    .replace(/[\s_.]+/g, '-')
    .replace(/^-+|-+$/g, '');
}
