import { RuutError } from '@ruut/core';
import { checkOptions, ignoreWarnings } from '@ruut/core/internal/blocks';
import { checkLimit } from '@ruut/core/internal/errors';
import { FenceCache } from '../directives/scope/fence-cache.ts';
import { diskFor } from '../disk/still-disk.ts';
import { Commands } from '../expander/commands.ts';
import { expandDocument } from '../expander/expand-document.ts';
import type { ExpandOptions } from '../expander/options.ts';
import { checkEncoding } from '../text/encoding.ts';

export interface ExpandResult {
  /** The expanded document; with errors, the input as it was. */
  text: string;
  errors: RuutError[];
  warnings: RuutError[];
  /** The absolute paths of the files that were read. */
  files: string[];
  /** The absolute paths of the folders that were listed. */
  folders: string[];
  /** The absolute paths that were looked for and not found. */
  missing: string[];
}

/**
 * Expands a Markdown or AsciiDoc document, as the `ruut-md` command does, and writes nothing.
 * Problems in the document are returned; bad options and a text over the size limit are thrown.
 */
export async function expand(text: string, options: ExpandOptions = {}): Promise<ExpandResult> {
  checkLimit('source', text.length);
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  if (options.inPlace && options.stripMarkers)
    throw new RuutError(
      'usage',
      'stripMarkers cannot go with inPlace: without its markers, the text could never be refreshed again',
    );

  const bom = text.startsWith('\ufeff') ? '\ufeff' : '';
  const result = expandDocument(
    text.slice(bom.length),
    { ...options, tree: checkOptions(options.tree ?? {}) },
    { disk: diskFor(options), commands: new Commands(options), fences: new FenceCache() },
  );
  const { errors, warnings } = result;
  const aboutOptions = ignoreWarnings(options.tree?.ignore).map((message) => new RuutError('option', message));
  const { files, folders, missing } = result.dependencies;
  return {
    text: errors.length > 0 ? text : bom + result.text,
    errors,
    warnings: [...aboutOptions, ...warnings],
    files: [...files],
    folders: [...folders],
    missing: [...missing],
  };
}
