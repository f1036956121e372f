import type { Content } from '@ruut/core/internal';

/** Global, because Docusaurus loads the site's config and its plugins with separate copies of this module. */
const CONTENTS = Symbol.for('remark-ruut.contents');
const shared = globalThis as { [CONTENTS]?: Content[] };

/** The Docusaurus plugin tells the remark plugin where the site keeps its pages, their versions and translations. */
export function setContents(contents: Content[]): void {
  shared[CONTENTS] = contents;
}

export function siteContents(): Content[] {
  return shared[CONTENTS] ?? [];
}
