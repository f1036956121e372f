import { RuutError } from '@ruut/core';
import { formatProblem } from '@ruut/core/internal/errors';
import { annotation } from './github.ts';
import { print } from './streams.ts';

/** A run shows its progress once it has taken this long, and then at this interval. */
const PROGRESS_MILLISECONDS = 250;

/** The problems that a thrown value stands for. Any other error is a bug, and is thrown again. */
export function problemsOf(error: unknown): RuutError[] {
  if (error instanceof AggregateError) return error.errors;
  if (error instanceof RuutError) return [error];
  throw error;
}

/** The lines that report problems. Under GitHub Actions, each is followed by its annotation. */
export function describe(command: string, problems: RuutError[], level: 'error' | 'warning'): string {
  return problems
    .map(
      (problem) =>
        `${problem.file ? '' : `${command}: `}${formatProblem(problem, level === 'warning' ? 'warning: ' : '')}\n${annotation(problem, level)}`,
    )
    .join('');
}

/** A counter on the terminal's last line, for a long run only. */
export function progress(): { update(done: number, total: number): void; clear(): void } {
  let due = Date.now() + PROGRESS_MILLISECONDS;
  let shown = false;
  return {
    update(done, total) {
      if (Date.now() < due || !process.stderr.isTTY) return;
      due = Date.now() + PROGRESS_MILLISECONDS;
      shown = true;
      print(2, `\r\x1b[Kruut-md: ${done} of ${total} files`);
    },
    clear() {
      if (shown) print(2, '\r\x1b[K');
    },
  };
}
