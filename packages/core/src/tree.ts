export type Mark = 'highlight' | 'added' | 'removed';

/** One entry of a tree. Every format is read into this, and every renderer draws it. */
export interface TreeNode {
  /** Literal text. It may have several lines. */
  label: string;
  children?: TreeNode[];
  comment?: string;
  mark?: Mark;
}

/** A node, with what the stages know about it that its label and children do not say. */
export interface Entry extends TreeNode {
  children?: Entry[];
  /** `folder`: it may show no children and no slash, as under `depth`. `file`: a real name that looks like a placeholder. */
  kind?: 'folder' | 'file';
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

/** A node whose label is never taken for a placeholder. */
export function literal(label: string): Entry {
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
