import stringWidth from 'fast-string-width';
import type { TreeOptions } from '../options/declaration.ts';

export type Symbols = Required<NonNullable<TreeOptions['symbols']>>;

interface Style {
  /** Six characters, as in `├└─│┬┌`: the tee, corner, line, guide, fork, and the start of a root with `anchor=left`. */
  glyphs: string;
  /** Columns for each level. */
  indent: number;
  /** A character that ends each connector, as `╼` does in `├╼`. */
  tip?: string;
  /** Children hang from a fork left of the label, as in `├─┬ lib`, even without `anchor=left`. */
  forks?: true;
}

const STYLES: Record<NonNullable<TreeOptions['style']>, Style> = {
  unicode: { glyphs: '├└─│┬┌', indent: 4 },
  ascii: { glyphs: "+'-|,+", indent: 4 },
  rounded: { glyphs: '├╰─│┬╭', indent: 4 },
  thick: { glyphs: '┣┗━┃┳┏', indent: 4 },
  double: { glyphs: '╠╚═║╦╔', indent: 4 },
  dashed: { glyphs: '├└╌┊┬┌', indent: 4 },
  compact: { glyphs: '├└─│┬┌', indent: 3 },
  debug: { glyphs: '├└─│┬┌', indent: 2, tip: '╼' },
  fork: { glyphs: '├└─│┬┌', indent: 2, forks: true },
};

/** The strings to draw with, after `style`, `indent`, `anchor` and `symbols`. */
export function resolveSymbols(options: TreeOptions): Symbols {
  const style = STYLES[options.style ?? 'unicode'];
  const [tee, corner, line = '', guide = '', down, top] = style.glyphs;
  const left = options.anchor === 'left';
  const forks = left || style.forks;
  const indent = options.indent ?? (left ? Math.max(style.indent - 1, 2) : style.indent);

  // The children's connectors stand below the `┬` of `├─┬ lib`, or without forks below the label's first letter.
  const stem = line.repeat(forks ? indent - 1 : indent - 2);
  const toLeaf = `${stem}${style.tip ?? (forks ? line : '')} `;
  const toParent = forks ? `${stem}${down} ` : undefined;

  const own = options.symbols ?? {};
  const branch = own.branch ?? tee + toLeaf;
  const last = own.last ?? corner + toLeaf;
  const pipe = own.pipe ?? guide.padEnd(indent);
  return {
    branch,
    last,
    first: own.first ?? branch,
    only: own.only ?? last,
    fork: own.fork ?? (toParent ? tee + toParent : ''),
    lastFork: own.lastFork ?? (toParent ? corner + toParent : ''),
    pipe,
    blank: own.blank ?? ' '.repeat(stringWidth(pipe)),
    root: own.root ?? (left ? `${top} ` : ''),
  };
}
