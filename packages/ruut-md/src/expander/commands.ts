import { RuutError } from '@ruut/core';
import type { CommandOutput } from '../directives/scope/document.ts';
import type { ExpandOptions } from './options.ts';
import { runInShell } from './shell.ts';

/** Runs the commands of `exec:` markers, each once however many passes and pages ask for it. */
export class Commands {
  readonly #options: ExpandOptions;
  readonly #outputs = new Map<string, CommandOutput | Error>();

  constructor(options: ExpandOptions) {
    this.#options = options;
  }

  /** What a shell command prints when it is run in a folder. */
  outputOf(command: string, folder: string, coloured: boolean): CommandOutput {
    const { allowExec, execTimeout = 30, encoding } = this.#options;
    if (!allowExec)
      throw new RuutError('exec', 'this marker runs a command; if you trust the document, pass --allow-exec');
    const key = `${folder}\0${command}\0${coloured}`;
    try {
      if (!this.#outputs.has(key))
        this.#outputs.set(key, runInShell(command, { folder, seconds: execTimeout, encoding, coloured }));
    } catch (error) {
      this.#outputs.set(key, error as Error);
    }
    const output = this.#outputs.get(key) as CommandOutput | Error;
    if (output instanceof Error) throw output;
    return output;
  }
}
