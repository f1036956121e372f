import { type Boundary, CERTAINTY } from './comments.ts';
import { strayTest } from './strays.ts';

/** Each boundary that has a partner, and that partner. */
type Pairs = Map<Boundary, Boundary>;

interface Nesting {
  pairs: Pairs;
  /** Ends that close nothing, because a later end suits their region better. See `strayTest`. */
  strays: Set<Boundary>;
}

export interface Pairing extends Nesting {
  /** The other ends that close nothing. */
  leftOver: Set<Boundary>;
}

/** In these dialects, an end that names no open region closes the innermost. */
const NAME_IS_OPTIONAL = new Set<Boundary['dialect']>(['region', 'spaced', 'snippet', 'javadoc']);

/**
 * Finds the end of each opener among all the boundaries of a file.
 *
 * @param asked are openers that a page names, and which are therefore no prose.
 */
export function pairUp(boundaries: Boundary[], asked = new Set<Boundary>()): Pairing {
  const plain = boundaries.filter(({ dialect }) => dialect === 'region');
  const plainPairs = pairDialect(plain, asked).pairs;
  // `#region` may be ended by `# endregion`, but only in a file whose `#region`s and `#endregion`s do not pair up
  // alone.
  const isMixed = plain.some((boundary) => !plainPairs.has(boundary) && (boundary.primary || !boundary.opens));

  const groups = groupedBy(boundaries, ({ dialect }) => (isMixed && dialect === 'spaced' ? 'region' : dialect));
  const nestings = [...groups.values()].map((group) => pairDialect(group, asked));
  const pairs = new Map(nestings.flatMap((nesting) => [...nesting.pairs]));
  const strays = new Set(nestings.flatMap((nesting) => [...nesting.strays]));
  const leftOver = new Set(boundaries.filter((each) => !each.opens && !pairs.has(each) && !strays.has(each)));
  return { pairs, strays, leftOver };
}

/** Whether a comment really opens or ends a region, and is not prose that looks as if it did. */
export function isReal(boundary: Boundary, { pairs, strays }: Pairing): boolean {
  return boundary.certainty === CERTAINTY.sure || pairs.has(boundary) || strays.has(boundary);
}

/**
 * Pairs the boundaries of one dialect. The surest openers get an end first, and a less sure one counts only if an end
 * is left over for it. An opener and an end that have the same name both count as sure.
 */
function pairDialect(boundaries: Boundary[], asked: Set<Boundary>): Nesting {
  const endNames = namesOf(boundaries.filter(({ opens }) => !opens));
  const openerNames = namesOf(boundaries.filter(({ opens }) => opens));
  function rank(boundary: Boundary): number {
    if ((boundary.opens ? endNames : openerNames).has(boundary.name)) return CERTAINTY.sure;
    return asked.has(boundary) ? Math.max(boundary.certainty, CERTAINTY.likely) : boundary.certainty;
  }

  const counted = new Set<Boundary>();
  for (const certainty of Object.values(CERTAINTY)) {
    // `#endregion a` belongs to the region `a`, so it cannot turn `# region of the bucket` into a region.
    const isFree = (end: Boundary): boolean =>
      !counted.has(end) && (certainty !== CERTAINTY.doubtful || !openerNames.has(end.name));
    const round = boundaries.filter((each) => (each.opens ? rank(each) === certainty : isFree(each)));
    for (const boundary of nest(round).pairs.keys()) counted.add(boundary);
  }
  const real = boundaries.filter(
    (each) => counted.has(each) || each.primary || (!each.opens && rank(each) !== CERTAINTY.doubtful),
  );
  return nest(real, strayTest(real));
}

/** Pairs boundaries as brackets are paired, except that an end closes the region of its name if one is open. */
function nest(boundaries: Boundary[], isStray?: ReturnType<typeof strayTest>): Nesting {
  const pairs: Pairs = new Map();
  const strays = new Set<Boundary>();
  const open: Boundary[] = [];
  const openByName = new Map<string, Boundary[]>();

  function innermost(stack: Boundary[] = []): Boundary | undefined {
    while (pairs.has(stack.at(-1) as Boundary)) stack.pop();
    return stack.at(-1);
  }

  let openerCount = 0;
  for (const [index, boundary] of boundaries.entries()) {
    const { opens, name, dialect } = boundary;
    if (opens) {
      openerCount++;
      open.push(boundary);
      listAt(openByName, name).push(boundary);
      continue;
    }
    let opener = innermost(name === '' ? open : openByName.get(name));
    if (NAME_IS_OPTIONAL.has(dialect)) opener ??= innermost(open);
    if (!opener) continue;
    if (NAME_IS_OPTIONAL.has(dialect) && isStray?.(index, opener, openerCount - pairs.size / 2)) strays.add(boundary);
    else pairs.set(opener, boundary).set(boundary, opener);
  }
  return { pairs, strays };
}

function namesOf(boundaries: Boundary[]): Set<string> {
  return new Set(boundaries.map(({ name }) => name).filter((name) => name !== ''));
}

export function groupedBy<Key>(boundaries: Boundary[], keyOf: (boundary: Boundary) => Key): Map<Key, Boundary[]> {
  const groups = new Map<Key, Boundary[]>();
  for (const boundary of boundaries) listAt(groups, keyOf(boundary)).push(boundary);
  return groups;
}

function listAt<Key>(lists: Map<Key, Boundary[]>, key: Key): Boundary[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key) as Boundary[];
}
