import type { ErrorCode, RuutError } from '../error.ts';
import { limitError, limitOf } from '../limits.ts';
import type { TreeOptions } from '../options/declaration.ts';
import type { Source } from '../source.ts';
import { addChild, type Entry } from '../tree.ts';

const MAX_NODES = limitOf('nodes');
const MAX_DEPTH = limitOf('depth');

/** One source being read. Formats add their nodes through it, so the limits hold for them all. */
export class TreeReader {
  readonly source: Source;
  readonly options: TreeOptions;
  readonly roots: Entry[] = [];
  readonly warnings: RuutError[] = [];
  readonly #offsets: Map<Entry, number> | undefined;
  #count = 0;

  /** @param offsets is filled with each node's offset in the source, so that a later error can point at the node. */
  constructor(source: Source, options: TreeOptions, offsets?: Map<Entry, number>) {
    this.source = source;
    this.options = options;
    this.#offsets = offsets;
  }

  /** @param depth is 0 for a root, which has no parent. */
  add(node: Entry, parent: Entry | undefined, depth: number, offset: number): Entry {
    if (depth >= MAX_DEPTH) throw limitError('depth', this.source.placeAt(offset));
    if (++this.#count > MAX_NODES) throw limitError('nodes', this.source.placeAt(offset));
    this.#offsets?.set(node, offset);
    if (parent) addChild(parent, node);
    else this.roots.push(node);
    return node;
  }

  error(offset: number, message: string, code: ErrorCode = 'syntax'): RuutError {
    return this.source.errorAt(offset, code, message);
  }
}
