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

/** Why a page describes another time or another project, going by its path from the project root. */
export function whyRecord(path: string): string | undefined {
  const names = path
    .replace(/\.\w+$/, '')
    .split('/')
    .map(plain);
  for (const [index, name] of names.entries()) {
    const isPage = index === names.length - 1;
    // A page may have its language after a dot, as in `CHANGES.zh-CN.md`.
    const tried = isPage ? [name, plain(path.replace(/^.*\//, '').split('.', 1)[0] as string)] : [name];
    const isPackage = !isPage && HOLDS_PACKAGES.test(names[index - 1] ?? '') && names.at(-1) === 'readme';
    const kinds = isPage ? KINDS : [...(isPackage ? [] : KINDS), ...FOLDER_KINDS];
    const [reason] = kinds.find(([, pattern]) => tried.some((text) => pattern.test(text))) ?? [];
    if (reason) return `it is ${reason}`;
  }
  return DATE.test(path) ? 'it has a date in its path' : undefined;
}

/** Whether a folder of this name holds fixtures or vendored code. */
export function holdsOtherProjects(name: string): boolean {
  return FOLDER_KINDS.some(([, pattern]) => pattern.test(plain(name)));
}

/** `_Release_Notes` gives `release-notes`. */
function plain(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s_.]+/g, '-')
    .replace(/^-+|-+$/g, '');
}
