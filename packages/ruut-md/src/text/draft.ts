import { Source } from '@ruut/core/internal/text';

/** Text that we have made for a file, or out of one. It is read as that kind of file, but its lines are not the file's. */
export class Draft extends Source {}
