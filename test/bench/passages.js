// What it costs to select by text: the same pages, filled with the same code by `show` and by line ranges.
import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { expand } from 'ruut-md';
import { bin, fence, lines, markerPair } from '../support/files.js';
import { section, times } from './inputs.js';
import { compare, run, workFolder } from './measure.js';

const PAGES = 500;
const PASSAGES = 12;

const method = (index) =>
  lines(
    `// Sends the message number ${index}.`,
    `public async Task<string> Send${index}(string url, int retries = ${index})`,
    '{',
    '    var response = await client.PostAsync(url, new StringContent("{}"));',
    '    if (!response.IsSuccessStatusCode && retries > 0)',
    '    {',
    '        return await Retry(url, retries - 1);',
    '    }',
    '    return await response.Content.ReadAsStringAsync();',
    '}',
    '',
  );
const HEIGHT = method(0).split('\n').length - 1;
const shown = (index) => method(index).replace(/.*\n/, '').slice(0, -1);
/** The name makes each file differ, so that each has to be read anew. */
const source = (name, methods) => `${times(methods, method).join('')}// ${name}\n`;

const byText = (index) => `show: "Send${index}("`;
const byNumber = (index) => `lines: ${index * HEIGHT + 2} ${(index + 1) * HEIGHT - 1}`;

/** Each page takes its passages from a file of its own. They are fresh already, so `--check` has to agree on each. */
function checkPages(filter) {
  const marker = (page, index) =>
    markerPair(`${page}.cs | ${filter(index)} | code: cs`, `\`\`\`cs\n${shown(index)}\`\`\`\n`);
  const files = times(PAGES, (page) => [
    [`docs/${page}.cs`, source(page, PASSAGES)],
    [`docs/${page}.md`, times(PASSAGES, (index) => `${section(index)}${marker(page, index)}\n`).join('')],
  ]);
  const folder = workFolder(Object.fromEntries(files.flat()));
  return {
    work: () => run(folder, process.execPath, bin('ruut-md'), '--check', 'docs'),
    check: ({ stderr }) => assert.match(String(stderr), new RegExp(`${PAGES} files up to date`)),
  };
}

/** One page of samples from one file, which changes before each round. */
function drawPage(methods, passages) {
  const folder = workFolder({});
  const wanted = times(passages, (index) => Math.floor((index * methods) / passages));
  const page = wanted.map((index) => fence(`cs file=a.cs show="Send${index}("`)).join('');
  const expected = wanted.map((index) => `\`\`\`cs\n${shown(index)}\`\`\`\n`).join('');
  let round = 0;
  return {
    prepare: () => fs.writeFileSync(path.join(folder, 'a.cs'), source(`${folder} ${round++}`, methods)),
    work: () => expand(page, { path: path.join(folder, 'page.md'), samples: true }),
    check: ({ text }) => assert(text === expected, 'the samples show other code'),
  };
}

export const passageRows = [
  {
    name: `${PAGES} pages of ${PASSAGES} passages, over line ranges`,
    must: 1.2,
    measure: () => compare(9, checkPages(byText), checkPages(byNumber)),
  },
  {
    name: 'growth of passages with the file',
    must: 12,
    measure: () => compare(15, drawPage(2000, PASSAGES), drawPage(200, PASSAGES)),
  },
  {
    name: 'growth of passages with their number',
    must: 12,
    measure: () => compare(9, drawPage(1000, 1000), drawPage(1000, 100)),
  },
];
