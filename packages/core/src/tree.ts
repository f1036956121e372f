export type Mark = 'highlight' | 'added' | 'removed';

/** One entry of a tree. Every format is read into this, and every renderer draws it. */
export interface TreeNode {
  /** Literal text. It may have several lines. */
  label: string;
  children?: TreeNode[];
  comment?: string;
  mark?: Mark;
}

/** A node as it is used inside core, with the facts that its label and children do not show. */
export interface Entry extends TreeNode {
  children?: Entry[];
  /**
   * `folder` marks a folder that has neither children nor a slash, as when `depth` has cut its children off. `file`
   * marks a real file called `...`, which would otherwise be taken for a placeholder.
   */
  kind?: 'folder' | 'file';
  /**
   * How to split the label into icon, name and description. Without this, the whole label is the name.
   *
   * - `written`: a person typed it, so it is split where a sign such as `<-` starts a description.
   * - `literal`: it was in backticks, so even `verify` looks for no description in it.
   * - An object holds parts that are already known, as when `verify` has found the name on disk.
   */
  row?: 'written' | 'literal' | LinkedRow;
  /** The start of the label, if that is no part of the name: the `[4.0K]  ` that `tree -h` prints. */
  details?: string;
}

/** The parts of a row such as `📜 a.ts  <- the entry`. */
export interface RowParts {
  /** `📜`. */
  icon: string | undefined;
  /** `a.ts`. With no description it is all the rest of the label, which may have several lines. */
  name: string;
  /** `the entry`, without the sign that starts it. It may have several lines. */
  description: string | undefined;
}

export interface LinkedRow extends RowParts {
  /** What the row adds to the address of a link: the first line of its name, or the real path under `root-label`. */
  path: string;
}

export function isFolder(node: Entry): boolean {
  return Boolean(node.children?.length) || node.label.endsWith('/') || node.kind === 'folder';
}

export function isPlaceholder({ label, kind }: Entry): boolean {
  return (label === '...' || label === '…') && kind !== 'file';
}

export function isChange({ mark }: { mark?: Mark | undefined }): boolean {
  return mark === 'added' || mark === 'removed';
}

/** A node for a name that is known to be real, so that a file called `...` is not taken for a placeholder. */
export function realName(label: string): Entry {
  return isPlaceholder({ label }) ? { label, kind: 'file' } : { label };
}

export function addChild(parent: TreeNode, child: TreeNode): void {
  if (parent.children) parent.children.push(child);
  else parent.children = [child];
}

export function addComment(node: TreeNode, comment: string): void {
  node.comment = node.comment === undefined ? comment : `${node.comment}\n${comment}`;
}

export function withoutSlash(label: string): string {
  return label.endsWith('/') ? label.slice(0, -1) : label;
}

export function firstLine(label: string): string {
  return label.split(/[\r\n]/, 1)[0] as string;
}
