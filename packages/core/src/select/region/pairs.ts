import { type Boundary, CERTAINTY } from './comments.ts';
import { strayTest } from './strays.ts';

/** Each boundary that has a partner, and that partner. */
export type Pairs = Map<Boundary, Boundary>;

export interface Pairing {
  pairs: Pairs;
  /** Ends that close nothing, because a later end suits their region better. See `strayTest`. */
  strays: Set<Boundary>;
}

/** In these dialects, an end that names no open region closes the innermost. */
const NAME_IS_OPTIONAL = new Set<Boundary['dialect']>(['region', 'spaced', 'snippet']);

/** Finds the end of each opener among all the boundaries of a file. */
export function pairUp(boundaries: Boundary[]): Pairing {
  const plain = boundaries.filter(({ dialect }) => dialect === 'region');
  const plainPairs = pairDialect(plain).pairs;
  // `#region` may be ended by `# endregion`, but only in a file whose `#region`s and `#endregion`s do not pair up
  // alone.
  const isMixed = plain.some((boundary) => !plainPairs.has(boundary) && (boundary.primary || !boundary.opens));

  const groups = new Map<string, Boundary[]>();
  for (const boundary of boundaries) {
    listAt(groups, isMixed && boundary.dialect === 'spaced' ? 'region' : boundary.dialect).push(boundary);
  }
  const pairings = [...groups.values()].map(pairDialect);
  return {
    pairs: new Map(pairings.flatMap(({ pairs }) => [...pairs])),
    strays: new Set(pairings.flatMap(({ strays }) => [...strays])),
  };
}

/**
 * Pairs the boundaries of one dialect. The surest openers get an end first, and a less sure one counts only if an end
 * is left over for it. An opener and an end that have the same name both count as sure.
 */
function pairDialect(boundaries: Boundary[]): Pairing {
  const endNames = namesOf(boundaries.filter(({ opens }) => !opens));
  const openerNames = namesOf(boundaries.filter(({ opens }) => opens));
  const rank = ({ opens, name, certainty }: Boundary): number =>
    (opens ? endNames : openerNames).has(name) ? CERTAINTY.sure : certainty;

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
function nest(boundaries: Boundary[], isStray?: ReturnType<typeof strayTest>): Pairing {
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

function listAt(lists: Map<string, Boundary[]>, key: string): Boundary[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key) as Boundary[];
}
