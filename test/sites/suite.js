import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { fence, lines } from '../support/files.js';
import { launchBrowser, openPage } from './browser.js';
import { fileTreePage, fileTreeTests } from './file-tree-tests.js';
import { lookTests } from './look-tests.js';
import { commentsPage, labelsPage } from './pages.js';
import { addRebuildTests } from './rebuild-tests.js';
import { SAMPLE_SOURCE, samplePage, sampleSource, sampleTests } from './sample-tests.js';
import { installSite, serve } from './site.js';
import { treeTests } from './tree-tests.js';

/** The tests that every host has to pass. Returns what the tests of a single host need. */
export function siteSuite(host) {
  const { pages, data, formats } = host;
  const inEachFormat = (name, text) =>
    Object.fromEntries(formats.map((format) => [`${pages}/${name}-${format}.${format}`, text]));
  const diskPage = lines('---\ntitle: Disk\n---\n', fence(`ruut file=${data}/tree.ruut output=html`));
  const isStarlight = host.example === 'starlight';
  const state = { open: async (route, options) => openPage(state.browser, state.server.url + route, options) };

  beforeAll(async () => {
    state.site = installSite({
      ...host,
      files: {
        ...inEachFormat('labels', labelsPage),
        ...inEachFormat('comments', commentsPage),
        [`${pages}/disk.md`]: diskPage,
        'data/tree.ruut': 'first (one)',
        ...(host.samples && { ...inEachFormat('sample', samplePage(data)), [SAMPLE_SOURCE]: sampleSource('first') }),
        ...(isStarlight && { [`${pages}/file-tree.mdx`]: fileTreePage }),
        ...host.files,
      },
    });
    state.built = await state.site.build();
    expect(state.built.status, state.built.log).toBe(0);
    state.server = await serve(path.join(state.site.root, host.output));
    state.browser = await launchBrowser();
  });
  afterEach(() => Promise.all(state.browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([state.browser?.close(), state.server?.close()]));

  treeTests(host, state);
  if (host.samples) sampleTests(host, state);
  lookTests(host, state);
  if (isStarlight) fileTreeTests(state);
  addRebuildTests(host, state);
  return state;
}
