// How the rows of a written tree are read, and checked against a folder.

export {
  eachRow,
  findConnector,
  guidesLength,
  isAllGuides,
  isWindowsDrawing,
  looksDrawn,
} from '../formats/drawing-rows.ts';
export type { Format } from '../formats/index.ts';
export { readMarks, splitComment } from '../formats/notes.ts';
export { labelEnd } from '../formats/parens.ts';
export { WrittenTree } from '../formats/written.ts';
export { hasExtension, isPlaceholderName, likelyPath, undecorated } from '../rows/names.ts';
export { iconEnd } from '../rows/split.ts';
export { sorted } from '../shape/order.ts';
export { type Entry, firstLine, isPlaceholder, withoutSlash } from '../tree.ts';
export {
  type CheckedRow,
  checkRows,
  flatten,
  folderListedBy,
  foldersOf,
  isFound,
  isMiscased,
  isStale,
  leadsNowhere,
  namesOf,
} from '../verify/check.ts';
export { type Omission, omissions } from '../verify/complete.ts';
export { explainer, explainOmissions, MOST_COMPARISONS, nearNames, notIn, placeOf } from '../verify/explain.ts';
export { viewAskedFor } from '../verify/index.ts';
export { absentFolders, type Lookup, literalPart } from '../verify/lookup.ts';
export { type CheckedTree, checkTree, isOneOfAList } from '../verify/root.ts';
export { exactly, foldersFound, isLeftOut } from '../verify/step.ts';
export { messageOf, type Wording } from '../verify/wording.ts';
