import { spawnSync } from 'node:child_process';

function git(...args) {
  return spawnSync('git', args, { encoding: 'utf8', env: { ...process.env, GIT_TERMINAL_PROMPT: '0' } });
}

/** Fetches the past of the checked-out commit, which actions/checkout leaves out. It moves no branch, and adds no tag. */
export function fetchHistory() {
  if (git('rev-parse', '--is-shallow-repository').stdout?.trim() !== 'true') return;
  // The oldest commits that are here came from the remote. HEAD itself may have been made by an earlier step.
  const oldest = git('rev-list', '--max-parents=0', 'HEAD').stdout.trim().split('\n');
  const { status, stderr } = git('fetch', '--unshallow', '--no-tags', '--no-recurse-submodules', 'origin', ...oldest);
  if (status !== 0) {
    throw new Error(
      `the audit needs the history, and git could not fetch it; give actions/checkout "fetch-depth: 0"\n${stderr.trim()}`,
    );
  }
}
