import type { RuutError } from '../error.ts';
import type { TreeOptions } from '../options/declaration.ts';
import type { Source } from '../source.ts';
import type { Entry } from '../tree.ts';
import { findConnector } from './drawing-rows.ts';
import { type Format, readTrees } from './index.ts';

/** A tree that knows where each of its rows is in the source, so that a row can be reported or edited. */
export class WrittenTree {
  readonly source: Source;
  readonly format: Format;
  readonly roots: Entry[];
  readonly warnings: RuutError[];
  readonly #offsets = new Map<Entry, number>();

  /** @param own are the options that the author set on this very tree, as opposed to defaults. */
  constructor(source: Source, options: TreeOptions, own: TreeOptions = options) {
    this.source = source;
    const { roots, format, warnings } = readTrees(source, options, own, this.#offsets);
    this.roots = roots;
    this.format = format;
    this.warnings = warnings;
  }

  /** Every node, in the order in which they were read. */
  nodes(): Entry[] {
    return [...this.#offsets.keys()];
  }

  /** Where the text of a row starts. */
  offsetOf(node: Entry): number {
    return this.#offsets.get(node) ?? 0;
  }

  /** From 1. */
  lineOf(node: Entry): number {
    return this.source.lineOf(this.offsetOf(node));
  }

  /** The connector of a row, such as `├──`, and its index in the line. It is empty when the row has none. */
  connectorOf(node: Entry): [index: number, connector: string] {
    if (this.format !== 'tree') return [0, ''];
    // In a drawing with added or removed rows, a line may start with `+ ` or `- `, which is not a connector.
    return findConnector(this.source.lineText(this.lineOf(node)).replace(/^[+-] /, '  '));
  }

  hasConnector(node: Entry): boolean {
    return this.connectorOf(node)[1] !== '';
  }
}
