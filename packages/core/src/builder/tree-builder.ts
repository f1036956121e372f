import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkOptions } from '../options/check.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { renderText } from '../prettify.ts';
import { addChild, type TreeNode } from '../tree.ts';
import { currentScope, enterScope, runInScope } from './scope.ts';

/** A function is called only while the tree is on, so a costly label is free when it is off. */
export type Label = string | number | (() => string);

export interface ReadOptions {
  /** Empty the tree afterwards. @default false */
  clear?: boolean;
}

/** Ends at the end of its `using` scope, or sooner by `exit`. */
export interface Guard extends Disposable {
  exit(): void;
}

const INERT: Guard = { exit() {}, [Symbol.dispose]() {} };

/** A tree that a running program records. Concurrent tasks each keep their own place in it. */
export class TreeBuilder {
  /** While this is off, nothing is recorded, printed or written. Callbacks still run. */
  enabled = true;
  #options: TreeOptions;
  #roots: TreeNode[] = [];

  /** @param options says how to draw this tree, as for `renderText`. */
  constructor(options: TreeOptions = {}) {
    this.#options = checkOptions(options);
  }

  /** Changes how this tree is drawn. Options that are not given stay. */
  configure(options: TreeOptions): this {
    this.#options = checkOptions({ ...this.#options, ...options });
    return this;
  }

  /** Adds a node to the current branch. */
  leaf(label: Label): void {
    if (this.enabled) this.#add(label);
  }

  /**
   * Adds a node, and makes it the current branch for a `using` scope.
   *
   * Until its first `await`, an async function runs in its caller's task. A branch opened before then is the caller's
   * branch too, and would hold the tasks that the caller starts next. Use the form with a callback there.
   */
  branch(label: Label): Guard;
  /** Adds a node, and makes it the current branch for the callback and every task that it starts. */
  branch<T>(label: Label, callback: () => T): T;
  branch<T>(label: Label, callback?: () => T): T | Guard {
    if (!this.enabled) return callback ? callback() : INERT;
    const node = this.#add(label);
    if (callback) return runInScope(this.#roots, node, callback);
    const scope = enterScope(this.#roots, node);
    return guard(() => {
      scope.exited = true;
    });
  }

  /** Adds a node, and makes it the current branch until `exit`. */
  enter(label: Label): void {
    this.branch(label);
  }

  /** Leaves the current branch. Returns whether there was one. */
  exit(): boolean {
    const scope = this.enabled ? currentScope(this.#roots) : undefined;
    if (scope) scope.exited = true;
    return scope !== undefined;
  }

  /** Empties the tree. What is added next is a root. */
  clear(): void {
    this.#roots = [];
  }

  /** A copy of the roots. */
  nodes(options?: ReadOptions): TreeNode[] {
    return this.#read(structuredClone, options);
  }

  /** The drawing, with no final newline. */
  text(options?: ReadOptions): string {
    return this.#read((roots) => renderText(roots, this.#options), options);
  }

  toString(): string {
    return this.text();
  }

  /** Prints the drawing on standard output. */
  print(options?: ReadOptions): void {
    if (this.enabled && this.#roots.length > 0) process.stdout.write(`${this.text(options)}\n`);
  }

  /** Writes the drawing to a file, making its folder. The tree is cleared only if that succeeds. */
  write(file: string, options?: ReadOptions): void {
    if (!this.enabled) return;
    this.#read((roots) => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, roots.length > 0 ? `${this.text()}\n` : '');
    }, options);
  }

  /** Prints at the end of a `using` scope, even if the scope throws. */
  deferPrint(options?: ReadOptions): Guard {
    return guard(() => this.print(options));
  }

  /** Writes at the end of a `using` scope, even if the scope throws. */
  deferWrite(file: string, options?: ReadOptions): Guard {
    return guard(() => this.write(file, options));
  }

  #add(label: Label): TreeNode {
    const node = { label: String(typeof label === 'function' ? label() : label) };
    const scope = currentScope(this.#roots);
    if (scope) addChild(scope.node, node);
    else this.#roots.push(node);
    return node;
  }

  #read<T>(reader: (roots: TreeNode[]) => T, { clear = false }: ReadOptions = {}): T {
    const result = reader(this.#roots);
    if (clear) this.clear();
    return result;
  }
}

function guard(action: () => void): Guard {
  let done = false;
  function exit(): void {
    if (done) return;
    done = true;
    action();
  }
  return { exit, [Symbol.dispose]: exit };
}
