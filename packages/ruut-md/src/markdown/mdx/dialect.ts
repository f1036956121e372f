import { Draft } from '../../text/draft.ts';
import { isMarkdown, isMdx } from '../../text/file-types.ts';
import { liveText } from '../code-spans.ts';
import { scan } from '../scan.ts';

const COMPONENT_IMPORT = /^import (?:\{ ?)?([A-Z]\w*).* from ['"]/;
const MDX_MARKER = /\{\s*\/\*\s*ruut:/g;

/** Docusaurus reads `.md` as MDX too. The text of such a file shows it by importing a component and using it. */
export function isWrittenAsMdx(text: string, file: string | undefined): boolean {
  if (isMdx(file) || !isMarkdown(file)) return isMdx(file);
  const paragraphs = scan(new Draft(`\n${text}`), /import /g).filter(({ kind }) => kind === 'paragraph');
  const name = paragraphs.map(({ token }) => COMPONENT_IMPORT.exec(token.content)?.[1]).find(Boolean);
  return name !== undefined && text.includes(`<${name}`);
}

/** A `.md` page that has one is compiled as MDX. Anywhere else the marker would show. */
export function hasMdxMarker(page: string): boolean {
  const leaves = scan(new Draft(page), MDX_MARKER);
  return leaves.some((leaf) => leaf.kind !== 'fence' && liveText(page, leaf).search(MDX_MARKER) >= 0);
}
