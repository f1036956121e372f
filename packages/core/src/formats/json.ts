import { quote } from '../error.ts';
import type { Entry } from '../tree.ts';
import { JsonDocument } from './json-document.ts';
import type { TreeReader } from './tree-reader.ts';

/**
 * Keys are labels. Values that are not objects are ignored, unless `values` is on.
 *
 * @param guessed is the document, if `auto` chose this format. Data that the format would not show is then an error.
 */
export function readJson(reader: TreeReader, guessed?: JsonDocument): void {
  const json = guessed ?? new JsonDocument(reader.source);
  const { values } = reader.options;

  function addMembers(container: number, parent: Entry | undefined, depth: number): void {
    const keyed = json.kind(container) === 'object';
    for (const [index, value] of json.values(container).entries()) {
      const kind = json.kind(value);
      const nests = kind === 'object' || kind === 'array';
      const name = keyed ? json.keyOf(value) : `[${index}]`;
      const label = nests || !values ? name : `${keyed ? `${name}: ` : ''}${json.text(value)}`;
      const node = reader.add({ label }, parent, depth, json.offset(keyed ? value - 1 : value));

      if (kind === 'object' || (nests && values)) addMembers(value, node, depth + 1);
      else if (nests && guessed && json.values(value).length > 0) {
        const message = `the array in ${quote(name)} would be left out; set values to show it, or format=json to leave it out`;
        throw reader.error(json.offset(value), message, 'ambiguous');
      }
    }
  }

  const root = json.kind(0);
  if (root !== 'object' && !(root === 'array' && values)) {
    throw reader.error(json.offset(0), 'the json format needs an object; for an array set values, or format=jsonprop');
  }
  addMembers(0, undefined, 0);
}
