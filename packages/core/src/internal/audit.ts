// What `ruut-md --audit` needs, to check and mend a drawing or a path.
export { Auditor, type CodeBlock } from '../audit/auditor.ts';
export { ProjectFiles } from '../audit/files.ts';
export { describeFate, type Fate, type History, type Question, type Snapshot } from '../audit/history.ts';
export { andAbove, folderOf, pathFrom } from '../audit/project-paths.ts';
export { whyRecord } from '../audit/records.ts';
export type { Audited } from '../audit/report.ts';
export { type Inquiry, runToEnd, sideBySide } from '../audit/side-by-side.ts';
export { fromRootDir } from '../block/sample/draw.ts';
export { readSampleWords } from '../block/sample/words.ts';
export { splitWords } from '../options/meta.ts';
