// The web addresses that lead into the project's own repository, such as `https://github.com/acme/kiln/blob/main/a.js`.
import { relative } from 'node:path';
import { findRepository, withSlashes } from '@ruut/core/internal/disk';
import { contentsOf } from '../../markdown/contents.ts';
import type { Link } from '../../markdown/links.ts';
import { escapeRegExp } from '../../text/escape-regexp.ts';
import type { Range } from '../../text/ranges.ts';
import type { Asking } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import type { AuditedProject } from '../pages.ts';
import { pathFrom, targetOf } from '../project/paths.ts';
import { textOf } from '../project/read.ts';
import { partsOfUrl } from './in-links.ts';
import { type Reference, spelledLike } from './reference.ts';

/** `https://host/path`, `ssh://git@host:22/path` or `git@host:path`, up to `.git` or a page of the repository. */
const REPOSITORY =
  /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?(?:www\.|ssh\.)?([\w-]+\.[\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?(?:(?:\/-)?\/(?:tree|blob)\/.*|\/?(?:#.*)?)$/;
/** `package.json` may say `github:acme/kiln`, or just `acme/kiln`. */
const SHORTHAND = /^(?:(github|gitlab):)?([\w-]+\/[^\s:@]+)$/;
/** The start of an address, unless that is a part of another one, as in a web archive. */
const SCHEME = /https?:\/\/(?<!(?:[\w/]|\?\S{0,200}=)https?:\/\/)/;

/** How the project's own addresses are known. */
interface OwnAddresses {
  /** Matches an address up to its path. */
  start: RegExp;
  /** The folder of the project in its repository, which `--root` may have put below the top. */
  folder: string;
}

const known = new WeakMap<AuditedProject['files'], OwnAddresses | undefined>();

/** Undefined if no remote, `package.json` or config gives an address. */
export function* ownAddresses({ files, repository, address }: AuditedProject): Asking<OwnAddresses | undefined> {
  const { remotes, defaultBranches } = yield* repository.addresses();
  if (known.has(files)) return known.get(files);
  const names = [...remotes, addressInManifest(textOf('package.json', files)), address].flatMap(hostAndPath);
  // A tag or a commit is never stale, and another branch has other files.
  const branch = `(?:refs/heads/)?(?:${['HEAD', 'main', 'master', ...defaultBranches].map(escapeRegExp).join('|')})`;
  const forms = names.flatMap(([host, path]) => [
    `(?:www\\.)?${host}/${path}(?:(?:/-)?/(?:blob|tree|raw|edit)/${branch}(?![\\w.-])|(?=/?(?:\\?[\\w=-]*)?#))`,
    ...(host === 'github\\.com' ? [`raw\\.githubusercontent\\.com/${path}/${branch}(?=/)`] : []),
  ]);
  const folder = withSlashes(relative(findRepository(files.root.path) ?? files.root.path, files.root.path));
  const start = new RegExp(`${SCHEME.source}(?:${forms.join('|')})`, 'gi');
  known.set(files, forms.length > 0 ? { start, folder } : undefined);
  return known.get(files);
}

/** The host and the path of a repository, as patterns. A remote that is a folder has neither. */
function hostAndPath(address: string | undefined): [host: string, path: string][] {
  const full = address?.replace(SHORTHAND, (_, host = 'github', path) => `${host}.com/${path}`);
  const [, host, path] = REPOSITORY.exec(full ?? '') ?? [];
  return host && path ? [[escapeRegExp(host.toLowerCase()), escapeRegExp(path)]] : [];
}

function addressInManifest(json = '{}'): string | undefined {
  try {
    const { repository } = JSON.parse(json);
    return [repository, repository?.url].find((value) => typeof value === 'string');
  } catch {
    return undefined; // A broken package.json is for npm to report.
  }
}

/** The project's own addresses in a page, in links and bare. */
export function* addressReferences(open: OpenPage): Asking<Reference[]> {
  const { source, record } = open;
  const own = record ? undefined : yield* ownAddresses(open.page);
  if (!own || source.text.search(own.start) < 0) return [];
  const contents = contentsOf(source);
  const atStart = new RegExp(own.start.source, 'iy');

  function referenceAt([start, end]: Range, link?: Link): Reference | [] {
    atStart.lastIndex = start;
    if (!own || !atStart.test(source.text) || !open.isChecked(start)) return [];
    const parts = partsOfUrl(source.text, [atStart.lastIndex, end]);
    const inRepository = targetOf('', parts.path);
    const target = inRepository === undefined ? undefined : pathFrom(own.folder, inRepository);
    const pathTo = (now: string): string =>
      spelledLike(parts.path || '/', '', own.folder ? `${own.folder}/${now}` : now);
    return target === undefined ? [] : { ...parts, kind: 'address', link, readings: () => [{ target, pathTo }] };
  }
  return [
    ...contents.links(own.start).flatMap((link) => referenceAt(link.url, link)),
    ...contents.bareUrls(own.start).flatMap((range) => referenceAt(range)),
  ];
}
