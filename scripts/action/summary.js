const OUTCOMES = ['passed', 'found stale docs', 'failed'];
/** GitHub drops a step's whole summary if it is over 1 MiB. Two outputs of this length fit, at three bytes a character. */
const MOST_CHARACTERS = 100_000;
/** Our annotations and other lines for the runner. */
const WORKFLOW_COMMAND = /^::.*\n/gm;

/** The Markdown for the job's summary page. GitHub shows only a few annotations of a step, so this has all findings. */
export function summaryOf(args, status, output) {
  const text = `$ ruut-md ${args.join(' ')}\n${clipped(output.replace(WORKFLOW_COMMAND, '')).trimEnd()}`;
  // The output quotes pages, which must not close the fence.
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `### ruut-md ${OUTCOMES[status] ?? 'failed'}\n\n${fence}text\n${text}\n${fence}\n\n`;
}

/** The end is kept too, as it has the totals. */
function clipped(text) {
  if (text.length <= MOST_CHARACTERS) return text;
  const half = MOST_CHARACTERS / 2;
  return `${text.slice(0, half)}\n\n[left out here; the log has it all]\n\n${text.slice(-half)}`;
}
