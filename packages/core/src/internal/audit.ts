// What `ruut-md --audit` needs, to check and mend a drawing or a path.
export { type Audited, Auditor, type CodeBlock } from '../audit/auditor.ts';
export type { Fate, History, Snapshot } from '../audit/history.ts';
