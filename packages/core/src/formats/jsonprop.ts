import { quote, RuutError } from '../error.ts';
import { checkLimit } from '../limits.ts';
import { OPTIONS } from '../options/declaration.ts';
import type { Entry } from '../tree.ts';
import { JsonDocument } from './json-document.ts';
import type { TreeReader } from './tree-reader.ts';

/** A warning names no more keys than this. */
const MOST_KEYS = 3;

/**
 * Each object is a node: a template makes its label, and one of its keys holds its children.
 *
 * @param guessed is the document, if `auto` chose this format. A template that fits no object is then an error.
 * @param guessedChildren is set if the author did not name the key of the children either.
 */
export function readJsonprop(reader: TreeReader, guessed?: JsonDocument, guessedChildren = false): void {
  const { template = OPTIONS.template.default, children = OPTIONS.children.default, raiseOnMissing } = reader.options;
  const parts = parseTemplate(template);
  const json = guessed ?? new JsonDocument(reader.source);
  let firstMiss: number | undefined;
  let anyFound = false;
  let size = 0;
  const shownKeys = [children, ...parts.flatMap((part) => (typeof part === 'string' ? [] : part.property))];
  const keysLeftOut = new Set<string>();

  /** `tree -J` nests its objects under `contents`, and a tree of only the top ones would look complete. */
  function warnOfNestedObjects(object: number): void {
    for (const value of json.values(object)) {
      if (keysLeftOut.size === MOST_KEYS || !holdsObject(json, value)) continue;
      const key = json.keyOf(value);
      if (keysLeftOut.has(key) || shownKeys.some((shown) => `${shown}.`.startsWith(`${key}.`))) continue;
      keysLeftOut.add(key);
      const advice = `set children to ${quote(key)} to draw them, or format=jsonprop to leave them out`;
      reader.warnings.push(
        reader.error(json.offset(value - 1), `the objects in ${quote(key)} are left out; ${advice}`, 'ambiguous'),
      );
    }
  }

  function fill(object: number, property: string): string {
    const value = lookUp(json, object, property);
    if (value !== undefined) {
      anyFound = true;
      return json.kind(value) === 'string' ? json.text(value) : json.compact(value);
    }
    if (raiseOnMissing) {
      throw reader.error(
        json.offset(object),
        `this object has no ${quote(property)}, which the template needs`,
        'missing',
      );
    }
    firstMiss ??= object;
    return '<missing>';
  }

  function addObject(object: number, parent: Entry | undefined, depth: number): void {
    let label = '';
    for (const part of parts) {
      const text = typeof part === 'string' ? part : fill(object, part.property);
      size += text.length;
      checkLimit('output', size);
      label += text;
    }
    const node = reader.add({ label }, parent, depth, json.offset(object));
    if (guessedChildren) warnOfNestedObjects(object);
    const list = json.get(object, children);
    if (list !== undefined && json.kind(list) !== 'null') addList(list, node, depth + 1);
  }

  function addList(list: number, parent: Entry | undefined, depth: number): void {
    if (json.kind(list) !== 'array' && json.kind(list) !== 'object') {
      throw reader.error(json.offset(list), `${parent ? quote(children) : 'the root'} must be an array or an object`);
    }
    for (const item of json.values(list)) {
      const kind = json.kind(item);
      if (kind === 'object') addObject(item, parent, depth);
      else if (kind === 'string' || kind === 'number')
        reader.add({ label: json.text(item) }, parent, depth, json.offset(item));
      else if (kind !== 'null')
        throw reader.error(json.offset(item), 'a child must be an object, a string or a number');
    }
  }

  if (json.kind(0) === 'object') addObject(0, undefined, 0);
  else addList(0, undefined, 0);

  if (guessed && firstMiss !== undefined && !anyFound) {
    const message = `no object has what the template ${quote(template)} asks for; set template, or an explicit format`;
    throw reader.error(json.offset(firstMiss), message, 'ambiguous');
  }
}

function holdsObject(json: JsonDocument, value: number): boolean {
  const kind = json.kind(value);
  return (kind === 'array' || kind === 'object') && json.values(value).some((item) => json.kind(item) === 'object');
}

/** Splits `{name} ({size})` into text and properties. `{{` and `}}` are braces. */
function parseTemplate(template: string): (string | { property: string })[] {
  return Array.from(template.matchAll(/\{\{|\}\}|\{([^{}]+)\}|([{}])|[^{}]+/g), (match) => {
    const [text, property, stray] = match;
    if (property) return { property };
    if (!stray) return text === '{{' || text === '}}' ? text.charAt(0) : text;
    const advice = `write {property}, or ${stray}${stray} for a brace`;
    throw new RuutError(
      'template',
      `the template ${quote(template)} has a stray "${stray}" at character ${match.index + 1}; ${advice}`,
    );
  });
}

/** `a.b` is the key of that name, or else a path through objects and arrays. */
function lookUp(json: JsonDocument, object: number, property: string): number | undefined {
  let value = json.get(object, property);
  if (value !== undefined || !property.includes('.')) return value;
  value = object;
  for (const step of property.split('.')) {
    value =
      json.kind(value) === 'array' && /^\d+$/.test(step) ? json.values(value)[Number(step)] : json.get(value, step);
    if (value === undefined) break;
  }
  return value;
}
