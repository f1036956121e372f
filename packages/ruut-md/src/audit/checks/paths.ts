import { deadPathFinding } from '../references/dead.ts';
import { codeReferences } from '../references/in-code.ts';
import { directiveReferences } from '../references/in-directives.ts';
import { linkInPage, linkReferences } from '../references/in-links.ts';
import { noteReferences } from '../references/in-notes.ts';
import { sideBySide } from '../side-by-side.ts';
import { isRoute } from '../sites/routes.ts';
import { type Check, outcomeOf } from './check.ts';

export const paths: Check = {
  about: 'a link or another path to a file that was renamed or deleted',
  noun: 'path',
  fault: 'dead',
  unmended: 'The paths that are still dead have no successor to write. Edit the text around them by hand.',
  needsHistory: true,

  *run(open) {
    const links = linkReferences(open).filter(
      ({ path, link }) => path && !isRoute(linkInPage(path, link, open), open.page.files),
    );
    const directives = directiveReferences(open);
    const notes = yield* sideBySide(directives.map((reference) => noteReferences(reference, open)));
    const references = [...links, ...directives, ...notes.flat(), ...(yield* codeReferences(open))];
    return outcomeOf(yield* sideBySide(references.map((reference) => deadPathFinding(reference, open))), open.source);
  },
};
