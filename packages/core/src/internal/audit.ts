// What `ruut-md --audit` needs, to check and mend a drawing.
export { type Audited, Auditor, type CodeBlock } from '../audit/auditor.ts';
