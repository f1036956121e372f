/** `paths` is a list of strings, `checks` one string or a list, `map` an object of strings, and `tree` and `samples` are objects of options. */
export type Kind = 'text' | 'switch' | 'paths' | 'checks' | 'map' | 'tree' | 'samples';

/** The keys of `ruut.config.json`. The JSON schema and the manual's table come from here. */
export const CONFIG_KEYS: Record<string, { kind: Kind; about: string }> = {
  $schema: { kind: 'text', about: 'the schema, for editors' },
  files: { kind: 'paths', about: 'files or globs whose marked text is refreshed in place' },
  templates: { kind: 'map', about: 'each template, and the file that it makes' },
  baseDir: { kind: 'text', about: 'where the paths of markers and include lines start' },
  attributes: { kind: 'map', about: 'values for {name} in include lines' },
  openTag: { kind: 'text', about: 'what opens a marker' },
  closeTag: { kind: 'text', about: 'what closes a marker' },
  endCommand: { kind: 'text', about: 'the word of an end marker' },
  tree: { kind: 'tree', about: 'defaults for every block, in camelCase' },
  samples: { kind: 'samples', about: 'true to fill each fence that has file=, or defaults for every such sample' },
  select: { kind: 'checks', about: 'the checks of --audit: all, or a list of their names' },
  repository: { kind: 'text', about: 'the web address of the project, if no git remote or package.json has it' },
  paths: { kind: 'switch', about: 'true to have --audit check paths too, as --paths does' },
};

/** The keys of md-inc's `.md-inc.toml`. */
export const MD_INC_KEYS: Record<string, { kind: Kind }> = {
  files: { kind: 'paths' },
  base_dir: { kind: 'text' },
  open_tag: { kind: 'text' },
  close_tag: { kind: 'text' },
  end_command: { kind: 'text' },
  out_dir: { kind: 'text' },
  depend_dirs: { kind: 'paths' },
  next_dirs: { kind: 'paths' },
};
