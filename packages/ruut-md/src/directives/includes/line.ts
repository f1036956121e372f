/** `include::target[attributes]`. */
export interface IncludeLine {
  typed: string;
  /** Whether it starts with a backslash, which makes it plain text. */
  escaped: boolean;
  target: string;
  attributes: string;
}

const INCLUDE = /^(\\?)include::([^\s[][^[]*)\[(.*)\]$/;
/** A name, and perhaps a value in double quotes, in single quotes or bare. */
const LIST_ITEM = /(?=[^\s,])([^=,]*)(?:=\s*(?:"([^"]*)"|'([^']*)'|([^,]*)))?/g;

/** @param line has no space at either end. */
export function parseIncludeLine(line: string): IncludeLine | undefined {
  const [, backslash, target, attributes = ''] = INCLUDE.exec(line) ?? [];
  return target && target === target.trimEnd()
    ? { typed: line, escaped: backslash !== '', target, attributes }
    : undefined;
}

/** `a=1,b="x, y",c` as pairs. A word without `=` has no value. */
export function parseAttributeList(list: string): [name: string, value: string | undefined][] {
  const items = list.matchAll(LIST_ITEM);
  return Array.from(items, ([, name = '', double, single, bare]) => [name.trim(), double ?? single ?? bare?.trim()]);
}
