import type { TreeOptions } from '@ruut/core';
import type { SampleOptions } from '@ruut/core/internal/blocks';
import type { Tags } from '../directives/scope/document.ts';

export interface ExpandOptions {
  /** The document's path. Its folder is where paths start, and `.adoc` makes it AsciiDoc. */
  path?: string | undefined;
  /** Refresh marked text only, as `--write` does. Blocks and samples are checked, but stay as they are. */
  inPlace?: boolean | undefined;
  /** Leave the markers out of the result. */
  stripMarkers?: boolean | undefined;
  /** Where the paths of markers and include lines start. @default the document's folder */
  baseDir?: string | undefined;
  /** Nothing outside this folder is read. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
  /** Values for `{name}` in include lines. */
  attributes?: Record<string, string> | undefined;
  /** Defaults for every block. */
  tree?: TreeOptions | undefined;
  /** Fill each fence that has `file=` from that file. An object holds defaults for every sample. @default false */
  samples?: boolean | SampleOptions | undefined;
  /** Let `exec:` markers run their commands. */
  allowExec?: boolean | undefined;
  /** Seconds that a command may take. @default 30 */
  execTimeout?: number | undefined;
  /** The encoding of files that are neither UTF-8 nor UTF-16. */
  encoding?: string | undefined;
  /** @default '<!--{' */
  openTag?: string | undefined;
  /** @default '}-->' */
  closeTag?: string | undefined;
  /** @default 'end' */
  endCommand?: string | undefined;
}

/** The options that only the command sets. */
export interface DocumentOptions extends ExpandOptions {
  /** The folder of the `.md-inc.toml`. md-inc's paths are relative to it if there is no `base_dir`. */
  configFolder?: string | undefined;
  /** The file that the result goes to. */
  output?: string | undefined;
}

export function tagsOf({ openTag, closeTag, endCommand }: ExpandOptions): Tags {
  return { open: openTag || '<!--{', close: closeTag || '}-->', end: endCommand ?? 'end' };
}
