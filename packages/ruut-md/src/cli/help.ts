import { DECLARATIONS, type Declaration, kebabCase } from '@ruut/core/internal/blocks';
import manifest from '../../package.json' with { type: 'json' };

/** A flag of a command itself. One with a `value` takes an argument. */
export interface Flag {
  short?: string | undefined;
  value?: string | undefined;
  about: string;
}

/** What the parser of flags and `--help` need to know about a program. */
export interface Program {
  name: string;
  /** What `--help` says before the flags, and after them. */
  intro: string;
  outro: string;
  flags: Record<string, Flag>;
  /** Whether block options keep the short flags that ruut gave them. */
  shortOptions: boolean;
}

const ABOUT_COLUMN = 27;

export function version({ name }: Program): string {
  return `${name} ${manifest.version}\n`;
}

export function help({ intro, outro, flags, shortOptions }: Program): string {
  const options = DECLARATIONS.map(([name, declaration]) => {
    return row([
      kebabCase(name),
      {
        short: shortOptions ? declaration.short : undefined,
        value: valueName(declaration),
        about: aboutOf(declaration),
      },
    ]);
  });
  const heading = 'Block options, with their defaults; --no-NAME turns one off:';
  return `${intro}\n\nFlags:\n${Object.entries(flags).map(row).join('')}\n${heading}\n${options.join('')}\n${outro}\n`;
}

/** What an option does, its default, and on a second line the words that it takes. */
function aboutOf(declaration: Declaration): string {
  const about = declaration.default ? `${declaration.about} (${declaration.default})` : declaration.about;
  if (declaration.kind === 'choice') return `${about}:\n${declaration.choices.join(', ')}`;
  return declaration.kind === 'strings' ? `${about}:\n${declaration.keys.join(', ')}` : about;
}

function valueName(declaration: Declaration): string | undefined {
  return 'value' in declaration
    ? declaration.value
    : { flag: undefined, count: 'N', choice: 'NAME', strings: 'JSON' }[declaration.kind];
}

function row([name, { short, value, about }]: [string, Flag]): string {
  const usage = `  ${short ? `-${short},` : '   '} --${name} ${value ?? ''}`;
  return `${usage.padEnd(ABOUT_COLUMN - 1)} ${about.replace('\n', `\n${' '.repeat(ABOUT_COLUMN)}`)}\n`;
}
