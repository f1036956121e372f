import type { DocumentOptions, ExpandOptions } from '../expander/options.ts';

/** What the user asked for. */
export interface Request {
  /** As typed; `-` is standard input. */
  files: string[];
  /** `--write`, or `--check` in its place. */
  inPlace: boolean;
  check: boolean;
  watch: boolean;
  out: string | undefined;
  config: string | undefined;
  /** From flags; they beat the config. */
  options: ExpandOptions;
}

/** One document to expand. */
export interface Job {
  /** Absent for standard input. */
  input: string | undefined;
  /** Absent for standard output. */
  output: string | undefined;
  options: DocumentOptions;
  /** The user named this very file, and so expects there to be something to do in it. */
  named: boolean;
}
