import { Source } from '@ruut/core/internal/text';

/** Text that we have made or cut from a file. It is parsed as that kind of file, but has other line numbers. */
export class Draft extends Source {}

/** A part of a page. It has no front matter, so a `---` on its first line is a rule. */
export class Fragment extends Draft {}
