/**
 * `@ruut/core/internal`: all that a host's adapter may use. An adapter finds the fences of a page, hands them to
 * `pageDrawer`, and puts the results back.
 *
 * The other files of this folder, `@ruut/core/internal/NAME`, are for the `ruut-md` package alone. None is for other
 * programs, and any release may change them: the four packages are released together, and pin each other's version.
 */
import manifest from '../../package.json' with { type: 'json' };

export { asCopy, CONTENT_FOLDERS, type Content } from '../block/copies.ts';
export { metaOf } from '../block/fence.ts';
export { savedSource } from '../block/locate.ts';
export { type Fence, type PluginOptions, pageDrawer, recogniseFence, warningPrinter } from '../block/plugin.ts';
export { quote } from '../error.ts';
export { withLineFeeds } from '../lines.ts';
export { namesBelow } from '../node/paths.ts';
export { displayPath, formatProblem } from '../node/report.ts';
export { keepRegion } from '../select/region/select.ts';
export { Source } from '../source.ts';

/** The other packages refuse any version but their own. */
export const VERSION: string = manifest.version;
