import { deadPathFinding } from '../references/dead.ts';
import { codeReferences } from '../references/in-code.ts';
import { directiveReferences } from '../references/in-directives.ts';
import { linkInPage, linkReferences } from '../references/in-links.ts';
import { noteReferences } from '../references/in-notes.ts';
import { sideBySide } from '../side-by-side.ts';
import { isRoute } from '../sites/routes.ts';
import { type Check, outcomeOf } from './check.ts';

/** The start of a link that is neither a web address nor a place in the same page. */
const MAYBE_PATH = /srcset|(?:\][(:]|(?:src|href|poster)\s*=)(?![\s<"']*(?:https?:|#))/gi;
/** Nor is it a route such as `/docs/guide`. */
const MAYBE_PATH_ON_SITE = new RegExp(`${MAYBE_PATH.source}(?!["']?/[\\w/-]*[#)"'])`, 'gi');

export const paths: Check = {
  about: 'a link or another path to a file that was renamed or deleted',
  noun: 'path',
  fault: 'dead',
  unmended: '--fix cannot safely mend the paths that are still dead. Edit the text around them by hand.',
  needsHistory: true,

  *run(open) {
    const links = linkReferences(open, open.site ? MAYBE_PATH_ON_SITE : MAYBE_PATH).filter(
      ({ path, link }) => path && !isRoute(linkInPage(path, link, open), open.page.files),
    );
    const directives = directiveReferences(open);
    const notes = yield* sideBySide(directives.map((reference) => noteReferences(reference, open)));
    const references = [...links, ...directives, ...notes.flat(), ...(yield* codeReferences(open))];
    return outcomeOf(yield* sideBySide(references.map((reference) => deadPathFinding(reference, open))), open.source);
  },
};
