import { deadPathFinding } from '../references/dead.ts';
import { addressReferences } from '../references/in-addresses.ts';
import { sideBySide } from '../side-by-side.ts';
import { type Check, outcomeOf } from './check.ts';

export const urls: Check = {
  about: "a web address in the project's own repository, whose file was renamed or deleted",
  noun: 'URL',
  fault: 'dead',
  unmended: '--fix cannot safely mend the URLs that are still dead. Link to an old commit, or edit the text by hand.',
  needsHistory: true,

  *run(open) {
    const references = (yield* addressReferences(open)).filter(({ path }) => path.length > 1);
    return outcomeOf(yield* sideBySide(references.map((reference) => deadPathFinding(reference, open))), open.source);
  },
};
