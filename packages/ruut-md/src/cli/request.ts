import { RuutError } from '@ruut/core';
import { quote } from '@ruut/core/internal/errors';
import type { ExpandOptions } from '../expander/options.ts';
import type { Request } from '../run/job.ts';
import { type Arguments, COMMON_FLAGS } from './flags.ts';
import type { Program } from './help.ts';

export const RUUT_MD: Program = {
  name: 'ruut-md',
  intro: `Draws the trees and fills the includes of a Markdown or AsciiDoc document.

Usage:
  ruut-md README.template.md > README.md    expand a template; - is standard input
  ruut-md README.template.md -o README.md   the same, to a file
  ruut-md --write [FILE|FOLDER|GLOB...]     refresh marked text in place; with no file, use the config
  ruut-md --check [FILE|FOLDER|GLOB...]     show what --write would change
  ruut-md --audit [FILE|FOLDER|GLOB...]     find stale trees, and with --select all dead links too`,
  outro: 'Exit codes: 0 done, 1 stale, 2 error.',
  flags: {
    out: { short: 'o', value: 'FILE', about: 'write the expanded template to this file' },
    write: { about: 'refresh the text between the markers of the files, in place' },
    check: { about: 'write nothing, and print a diff of what is stale' },
    watch: { about: 'with -o or --write: run again when anything that was read changes' },
    audit: { about: 'check what pages say about the project against its files and its git history' },
    paths: { about: 'with --audit: the same as --select trees,paths' },
    select: { value: 'NAMES', about: 'with --audit: all, or some of trees,paths,anchors,urls,lines (trees)' },
    fix: { about: 'with --audit: mend what is stale in place' },
    json: { about: 'with --audit: print the findings as JSON, in place of the text and the diff' },
    verbose: { about: 'with --audit: list what was left alone or skipped, and why' },
    'base-dir': { value: 'DIR', about: 'where the paths of markers and include lines start' },
    config: { value: 'FILE', about: 'the config to use in place of the nearest one' },
    attribute: { short: 'a', value: 'K=V', about: 'the value of {K} in include lines' },
    samples: { about: 'fill each fence that has file= from that file; --write and --check only test it' },
    'strip-markers': { about: 'leave the markers out of the output' },
    'allow-exec': { about: 'let exec: markers run their commands' },
    'exec-timeout': { value: 'N', about: 'seconds that a command may take (30)' },
    ...COMMON_FLAGS,
  },
  shortOptions: false,
};

/** Checks that the flags go together, and turns them into a request. */
export function requestOf({ positionals: files, flags, tree }: Arguments): Request {
  const last = (name: string): string | undefined => flags.get(name)?.at(-1);
  const out = last('out');
  const [write, check, watch, strip] = [
    flags.has('write'),
    flags.has('check'),
    flags.has('watch'),
    flags.has('strip-markers'),
  ];
  const audit = flags.has('audit');
  const inPlace = write || audit || (check && out === undefined);
  const piped = files.includes('-') || (!inPlace && files.length === 0);
  const forAudit = ['paths', 'select', 'json', 'verbose'].find((name) => flags.has(name));
  const timeout = last('exec-timeout');

  const conflicts: [boolean, string][] = [
    [flags.has('fix') && !audit, '--fix mends what --audit finds; use both, or --write to refresh marked text'],
    [forAudit !== undefined && !audit, `--${forAudit} is for --audit; add that`],
    [audit && (write || check || watch || strip || out !== undefined), '--audit runs by itself; add --fix to write'],
    [audit && piped, '--audit needs pages that are in a project; name a file or a folder'],
    [write && check, '--check goes in place of --write, not with it'],
    [write && out !== undefined, '--write changes files in place, and -o makes another; use one of them'],
    [out === '' || out === '-', '-o needs the name of a file; leave it out for standard output'],
    [
      inPlace && strip,
      '--strip-markers cannot work in place: without its markers, the text could never be refreshed again; use -o',
    ],
    [inPlace && piped, 'standard input cannot be refreshed in place; name a file, or use -o'],
    [!inPlace && files.length > 1, 'one template makes one output; to refresh several files in place use --write'],
    [
      watch && (check || piped || (!write && out === undefined)),
      '--watch needs files to read and write; use it with -o or --write',
    ],
    [
      timeout !== undefined && !(Number(timeout) >= 0.001 && Number(timeout) < 1e6),
      '--exec-timeout needs a number of seconds',
    ],
  ];
  for (const [found, message] of conflicts) if (found) throw new RuutError('usage', message);

  const options: ExpandOptions = {
    tree,
    attributes: Object.fromEntries((flags.get('attribute') ?? []).map(attributeOf)),
    root: last('root'),
    encoding: last('encoding'),
    stripMarkers: strip,
    allowExec: flags.has('allow-exec'),
    execTimeout: timeout === undefined ? undefined : Number(timeout),
    ...(flags.has('base-dir') && { baseDir: last('base-dir') }),
    ...(flags.has('samples') && { samples: true }),
  };
  return { files, inPlace, check, watch, out, config: last('config'), options };
}

function attributeOf(typed: string): [string, string] {
  const [, name, value = ''] = /^(\w[\w-]*)(?:=(.*))?$/s.exec(typed) ?? [];
  if (!name) throw new RuutError('usage', `-a cannot be ${quote(typed)}; write -a name=value`);
  return [name, value];
}
