// Runs the `run` steps of a workflow or a composite action, as GitHub's runner does.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { userEnvironment } from '../support/pack.js';

/**
 * Stops at the first step that fails. Returns its exit code, and all that was printed.
 *
 * @param context has the value of each expression, such as `inputs.args`.
 */
export function runSteps(steps, { workspace, context = {}, env }) {
  const filled = (text) =>
    text.replace(/\$\{\{ (.*?) \}\}/g, (_, name) => {
      if (!(name in context)) throw new Error(`The test gives no value for ${name}`);
      return context[name];
    });

  let log = '';
  for (const { run, env: own = {}, 'working-directory': folder = '.' } of steps) {
    const { status, stdout } = spawnSync('bash', ['-eo', 'pipefail', '-c', `exec 2>&1\n${filled(run)}`], {
      cwd: path.resolve(workspace, filled(folder)),
      encoding: 'utf8',
      env: {
        ...userEnvironment(),
        ...{ CI: 'true', GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace, ...env },
        ...Object.fromEntries(Object.entries(own).map(([name, value]) => [name, filled(value)])),
      },
    });
    log += stdout;
    if (status !== 0) return { status, log };
  }
  return { status: 0, log };
}
