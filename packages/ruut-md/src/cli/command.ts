/** A flag of a command itself. One with a `value` takes an argument. */
export interface Flag {
  short?: string | undefined;
  value?: string | undefined;
  about: string;
}

/** What the parser of flags and `--help` need to know about a command. */
export interface Command {
  name: string;
  /** What `--help` says before the flags, and after them. */
  intro: string;
  outro: string;
  flags: Record<string, Flag>;
  /** Whether block options keep the short flags that ruut gave them. */
  shortOptions: boolean;
}

export const COMMON_FLAGS: Record<string, Flag> = {
  root: { value: 'DIR', about: 'the project root; nothing outside it is read' },
  encoding: { value: 'NAME', about: 'the encoding of input that is neither UTF-8 nor UTF-16' },
  help: { short: 'h', about: 'print this help' },
  version: { short: 'V', about: 'print the version' },
};
