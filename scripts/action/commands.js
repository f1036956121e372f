import { importSource } from '../../bin/launch.js';

const QUOTED = /"([^"]*)"|'([^']*)'/g;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** The arguments of each command to run, from the input `args`. */
export async function commandsFor(typed) {
  if (typed.trim() !== '') return [wordsOf(typed)];
  const audit = ['--audit', '--select', 'all'];
  return (await configListsPages()) ? [audit, ['--check']] : [audit];
}

function wordsOf(typed) {
  if (typed.replace(WORD, '').trim() !== '') throw new Error('the input "args" has a quote that is not closed');
  return typed.match(WORD).map((word) => word.replace(QUOTED, '$1$2'));
}

/** A config may hold only settings of the audit, and `--check` would then fail for having nothing to work on. */
async function configListsPages() {
  const { loadConfig, mainConfigFile } = await importSource('config/load.ts');
  const file = mainConfigFile();
  if (!file) return false;
  try {
    const { files, templates, before, after } = loadConfig(file);
    return [...files, ...templates, ...before, ...after].length > 0;
  } catch {
    return true; // `--check` will say what is wrong with it.
  }
}
