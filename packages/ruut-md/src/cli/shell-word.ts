/** The shells that quote in different ways. `sh` stands for all of its family, Git Bash on Windows included. */
export type Shell = 'sh' | 'cmd' | 'powershell';

/**
 * The shell that the user types in. Git Bash sets `MSYSTEM`, and PowerShell adds a folder in Documents to
 * `PSModulePath`. To mistake cmd.exe for PowerShell does little harm: they differ only on a word with `$`, `"` or `` ` ``.
 */
export function userShell(platform: string = process.platform, env = process.env): Shell {
  if (platform !== 'win32' || env.MSYSTEM) return 'sh';
  return /\\Documents\\/i.test(env.PSModulePath ?? '') ? 'powershell' : 'cmd';
}

/** A word, in quotes if the shell would not take it as it is. */
export function shellWord(word: string, shell: Shell): string {
  if (shell === 'sh') return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  // To PowerShell, `a,b` is a list and `@a` a variable.
  if (/^[\w+=:./-][\w@+=:./#-]*$/.test(word)) return word;
  return `"${shell === 'cmd' ? word.replaceAll('"', '""') : word.replace(/["$`]/g, '`$&')}"`;
}
