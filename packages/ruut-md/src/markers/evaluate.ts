import { RuutError } from '@ruut/core';
import { placed, quote, suggest, withLineFeeds } from '@ruut/core/internal';
import { type Document, readExcerpt } from '../context.ts';
import { type Excerpt, excerptOf, trimmed } from '../excerpt.ts';
import { integer } from '../filters/filter.ts';
import { FILTERS } from '../filters/index.ts';
import { contents } from '../markdown/contents.ts';
import { expandIncluded, isMarkdown } from '../markdown/included.ts';
import { parseCommand, type Step } from './command.ts';
import type { Region } from './regions.ts';

/** What a region is to hold. Nothing if that has to wait for a later pass, or its errors are already reported. */
export async function evaluate(document: Document, region: Region): Promise<Excerpt | undefined> {
  const [origin, ...filters] = parseCommand(document.source, region.open) as [Step, ...Step[]];
  let step = origin;
  try {
    for (step of filters) checkFilter(step);
    step = origin;
    const folder = namesFolder(document, origin, filters[0]);
    let excerpt = folder
      ? await (await import('./draw.ts')).drawFolder(document, filters.shift() as Step, origin.name, region)
      : await read(document, origin);

    // A Markdown file is expanded between the filters that select and those that change.
    let expands = isMarkdown(excerpt?.file) && !filters.some(({ name }) => name === 'code' || name === 'ruut');
    let selecting = true;
    for (const next of [...filters, undefined]) {
      const filter = next && FILTERS[next.name];
      if (excerpt && selecting && !filter?.selects) {
        excerpt = trimmed(expands ? await expandIncluded(document, excerpt) : excerpt);
        expands = false;
      }
      if (!excerpt || !next) break;
      step = next;
      selecting = filter?.selects ?? false;
      excerpt = filter
        ? await filter.apply(excerpt, step.args)
        : await (await import('./draw.ts')).drawExcerpt(document, step, excerpt);
    }
    return excerpt;
  } catch (error) {
    throw placed(error, () => document.source.placeAt(step.offset));
  }
}

function checkFilter({ name, args }: Step): void {
  if (name === 'ruut') return;
  const filter = Object.hasOwn(FILTERS, name) ? FILTERS[name] : undefined;
  if (!filter)
    throw new RuutError('marker', `unknown filter ${quote(name)}; ${suggest(name, [...Object.keys(FILTERS), 'ruut'])}`);
  checkArity(name, args, filter.arity, filter.usage);
}

function checkArity(name: string, args: string[], [fewest, most]: [number, number], usage: string): void {
  if (args.length >= fewest && args.length <= most) return;
  throw new RuutError(
    'marker',
    `${name} has too ${args.length < fewest ? 'few' : 'many'} arguments; write ${usage ? `${name}: ${usage}` : `just ${name}`}`,
  );
}

function namesFolder({ pass: { project }, base }: Document, origin: Step, next: Step | undefined): boolean {
  return next?.name === 'ruut' && origin.args.length === 0 && project.isFolder(project.resolve(origin.name, base));
}

async function read({ pass, base }: Document, { name, quoted, args }: Step): Promise<Excerpt | undefined> {
  if (name === 'toc' && !quoted) {
    checkArity(name, args, [0, 2], '[from to]');
    const from = integer(args[0] ?? '2', 'the first level', 1, 6);
    const text = contents(pass, from, integer(args[1] ?? String(Math.max(from, 3)), 'the last level', from, 6));
    return text === undefined ? undefined : excerptOf(text, 'markdown');
  }
  if (name === 'exec' && !quoted) {
    checkArity(name, args, [1, 1], '"command"');
    if (!pass.exec)
      throw new RuutError('exec', 'this marker runs a command; if you trust the document, pass --allow-exec');
    return excerptOf(withLineFeeds(await pass.exec(args[0] as string, base)), 'text');
  }
  if (args.length > 0)
    throw new RuutError(
      'marker',
      'expected one path, then "|" before each filter; put a path that has spaces in double quotes',
    );
  return readExcerpt(pass, pass.project.resolve(name, base));
}
