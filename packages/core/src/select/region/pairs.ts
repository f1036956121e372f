import { type Boundary, CERTAINTY } from './comments.ts';

/** Each boundary that has a partner, and that partner. */
export type Pairs = Map<Boundary, Boundary>;

/** In these dialects, an end that names no open region closes the innermost. */
const NAME_IS_OPTIONAL = new Set<Boundary['dialect']>(['region', 'spaced', 'snippet']);

/** Finds the end of each opener among all the boundaries of a file. */
export function pairUp(boundaries: Boundary[]): Pairs {
  const plain = boundaries.filter(({ dialect }) => dialect === 'region');
  const plainPairs = pairDialect(plain);
  // `#region` may be ended by `# endregion`, but the two spellings are mixed only if the first does not add up alone.
  const mixed = plain.some((boundary) => !plainPairs.has(boundary) && (boundary.primary || !boundary.opens));

  const groups = new Map<string, Boundary[]>();
  for (const boundary of boundaries) {
    listAt(groups, mixed && boundary.dialect === 'spaced' ? 'region' : boundary.dialect).push(boundary);
  }
  return new Map([...groups.values()].flatMap((group) => [...pairDialect(group)]));
}

/** The surest openers get an end first. A less sure one counts only if an end is left over for it. */
function pairDialect(boundaries: Boundary[]): Pairs {
  const counted = new Set<Boundary>();
  const endNames = new Set(boundaries.filter(({ opens, name }) => !opens && name !== '').map(({ name }) => name));
  const rank = ({ name, certainty }: Boundary): number => (endNames.has(name) ? CERTAINTY.sure : certainty);

  for (const certainty of Object.values(CERTAINTY)) {
    const round = boundaries.filter((each) => (each.opens ? rank(each) === certainty : !counted.has(each)));
    for (const boundary of nest(round).keys()) counted.add(boundary);
  }
  return nest(boundaries.filter((each) => counted.has(each) || each.primary));
}

/** Pairs boundaries as brackets are paired, except that an end closes the region of its name if one is open. */
function nest(boundaries: Boundary[]): Pairs {
  const pairs: Pairs = new Map();
  const open: Boundary[] = [];
  const openByName = new Map<string, Boundary[]>();

  function innermost(stack: Boundary[] = []): Boundary | undefined {
    while (pairs.has(stack.at(-1) as Boundary)) stack.pop();
    return stack.at(-1);
  }

  for (const boundary of boundaries) {
    const { opens, name, dialect } = boundary;
    if (opens) {
      open.push(boundary);
      listAt(openByName, name).push(boundary);
      continue;
    }
    let opener = innermost(name === '' ? open : openByName.get(name));
    if (NAME_IS_OPTIONAL.has(dialect)) opener ??= innermost(open);
    if (opener) pairs.set(opener, boundary).set(boundary, opener);
  }
  return pairs;
}

function listAt(lists: Map<string, Boundary[]>, key: string): Boundary[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key) as Boundary[];
}
