import type { Content } from '@ruut/core/internal';
import { processWide } from './process-wide.ts';

/** The Docusaurus plugin tells the remark plugin where the site keeps its pages, their versions and translations. */
export const docusaurusSite = processWide<{ contents: Content[] }>('site', { contents: [] });
