/**
 * `@ruut/core/internal`: all that a host's adapter may use.
 *
 * - Every adapter picks a page's fences with `recogniseFence`, hands them to a `pageDrawer`, and puts the results back.
 * - `warningPrinter`, `formatProblem`, `displayPath` and `quote` word a message, where the host shows none of ours.
 * - `rulesOfCopy` and `CONTENT_FOLDERS` serve Docusaurus, which copies pages for each version and translation.
 * - `namesBelow` tells whether a path is inside a folder, for a bundler that can watch nothing outside its root.
 * - `savedSource`, `keepRegion` and `withLineFeeds` serve VitePress, which pastes files into a page.
 *
 * The other files of this folder, `@ruut/core/internal/NAME`, are for the `ruut-md` package alone. None is for other
 * programs, and any release may change them: the four packages are released together, and pin each other's version.
 */
import manifest from '../../package.json' with { type: 'json' };

export { CONTENT_FOLDERS, type Content, rulesOfCopy } from '../block/copies.ts';
export type { Fence } from '../block/host-page.ts';
export { savedSource } from '../block/locate.ts';
export { type PluginOptions, pageDrawer, recogniseFence, warningPrinter } from '../block/plugin.ts';
export { quote } from '../error.ts';
export { withLineFeeds } from '../lines.ts';
export { namesBelow } from '../node/paths.ts';
export { displayPath, formatProblem } from '../node/report.ts';
export { keepRegion } from '../select/region/select.ts';
export type { Source } from '../source.ts';

/** The other packages refuse any version but their own. */
export const VERSION: string = manifest.version;
