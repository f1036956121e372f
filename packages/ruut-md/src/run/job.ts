import type { DocumentOptions, ExpandOptions } from '../expander/options.ts';

/** What the user asked for. */
export interface Request {
  /** As typed; `-` is standard input. */
  files: string[];
  /** Set for `--write`, for `--audit`, and for `--check` without `-o`. */
  inPlace: boolean;
  check: boolean;
  watch: boolean;
  out: string | undefined;
  config: string | undefined;
  /** The options from flags, which override the config's. */
  options: ExpandOptions;
}

/** One document to expand. */
export interface Job {
  /** Absent for standard input. */
  input: string | undefined;
  /** Absent for standard output. */
  output: string | undefined;
  options: DocumentOptions;
  /** Whether the user named this very file, and so should be warned if there is nothing to do in it. */
  named: boolean;
}
