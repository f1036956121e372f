import { quote, RuutError } from '../error.ts';
import type { Dependencies } from '../node/project.ts';
import { formatProblem } from '../node/report.ts';
import { checkOptions } from '../options/check.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { ignoreWarnings } from '../options/ignore.ts';
import type { Drawn, Outcome } from './draw.ts';
import { isSample, metaOf } from './fence.ts';
import { drawFences, type Fence, type HostPage } from './host-page.ts';
import { checkSamples, type SampleOptions } from './sample/options.ts';

/** The options of both plugins: defaults for every block, and these. */
export type PluginOptions = TreeOptions & {
  /** With `warn`, a bad block is reported and left as it is. @default 'fail' */
  onError?: 'fail' | 'warn' | undefined;
  /** Nothing outside this folder is read. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
  /** Fills each fence that has `file=` with that file. An object holds defaults for all of them. @default false */
  samples?: boolean | SampleOptions | undefined;
};

/** An error or a warning, which may lie in another file than the fence that led to it. */
export interface Problem {
  error: RuutError;
  /** The index of that fence. */
  fence: number;
}

export interface DrawnPage {
  /** For each fence, what replaces it, unless it has errors. */
  drawings: (Drawn | undefined)[];
  /** One error for the page, at the place of the first. Its message lists them all. Absent with `onError: 'warn'`. */
  failure: Problem | undefined;
  warnings: Problem[];
  dependencies: Dependencies | undefined;
}

export type PageDrawer = (fences: Fence[], page: HostPage) => DrawnPage;

/** Tells from its info string whether a fence is one for a `PageDrawer`: a tree, or a sample. */
export function recogniseFence(info: string): Pick<Fence, 'meta' | 'isSample'> | undefined {
  const meta = metaOf(info);
  if (meta !== undefined) return { meta, isSample: false };
  return isSample(info) ? { meta: info.trim(), isSample: true } : undefined;
}

/**
 * Checks a plugin's options, and returns a function that draws the fences of one page.
 *
 * @param decode undoes Markdown's escapes and character references.
 * @param host says whether samples are on unless the options turn them off.
 */
export function pageDrawer(
  options: PluginOptions | null | undefined,
  decode: (value: string) => string,
  host = { defaultsToSamples: false },
): PageDrawer {
  const { onError = 'fail', root, samples, ...trees } = options ?? {};
  if (onError !== 'fail' && onError !== 'warn')
    throw new RuutError('option', `onError cannot be ${quote(String(onError))}; use one of fail, warn`);
  const samplesByDefault = host.defaultsToSamples && samples === undefined;
  const settings = {
    root,
    trees: checkOptions(trees),
    samples: checkSamples(samplesByDefault || samples),
    samplesByDefault,
    decode,
  };
  const unreported = ignoreWarnings(settings.trees.ignore).map(
    (message) => new RuutError('option', `in the plugin's options, ${message}`),
  );

  return (fences, page) => {
    const { outcomes, dependencies } = drawFences(fences, page, settings);
    // A host can only show a warning for a page, so warnings about the options go with the first page that is drawn.
    outcomes[0]?.warnings.unshift(...unreported.splice(0));
    const problems = (pick: (outcome: Outcome) => RuutError[]): Problem[] =>
      outcomes.flatMap((outcome, fence) => pick(outcome).map((error) => ({ error, fence })));
    return {
      drawings: outcomes.map((outcome) => outcome.drawn),
      failure: onError === 'fail' ? asOneFailure(problems(({ errors }) => errors)) : undefined,
      warnings: problems(({ warnings, errors }) => (onError === 'warn' ? [...warnings, ...errors] : warnings)),
      dependencies,
    };
  };
}

function asOneFailure(problems: Problem[]): Problem | undefined {
  const [first] = problems;
  const report = problems.map(({ error }) => formatProblem(error)).join('\n');
  return first && { ...first, error: new RuutError(first.error.code, report, first.error) };
}

/** Prints each warning once: Docusaurus compiles a page twice, and VitePress again for its search index. */
export function warningPrinter(): (warning: RuutError) => void {
  const printed = new Set<string>();
  return (warning) => {
    const text = formatProblem(warning, 'warning: ');
    if (!printed.has(text)) console.warn(text);
    printed.add(text);
  };
}
