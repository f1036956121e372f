import { Draft, Fragment } from '../../text/draft.ts';
import { isMarkdown, isMdx } from '../../text/file-types.ts';
import { liveText } from '../code-spans.ts';
import { scan } from '../scan.ts';

const COMPONENT_IMPORT = /^import (?:\{ ?)?([A-Z]\w*).* from ['"]/;
const MDX_MARKER = /\{\s*\/\*\s*ruut:/g;

/** Whether a file is `.mdx`, or is a `.md` file that imports a component and uses it, as Docusaurus allows. */
export function isWrittenAsMdx(text: string, file: string | undefined): boolean {
  if (isMdx(file) || !isMarkdown(file)) return isMdx(file);
  const paragraphs = scan(new Fragment(text), /import /g).filter(({ kind }) => kind === 'paragraph');
  const name = paragraphs.map(({ token }) => COMPONENT_IMPORT.exec(token.content)?.[1]).find(Boolean);
  return name !== undefined && text.includes(`<${name}`);
}

/** Whether a `.md` page has a marker in a JSX comment. Then it must be compiled as MDX, or the marker would show. */
export function hasMdxMarker(page: string): boolean {
  const leaves = scan(new Draft(page), MDX_MARKER);
  return leaves.some((leaf) => leaf.kind !== 'fence' && liveText(page, leaf).search(MDX_MARKER) >= 0);
}
