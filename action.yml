name: ruut-md
description: Fail when a file tree, a link or a code sample in the docs has gone stale
branding:
  icon: git-branch
  color: green

inputs:
  args:
    description: >-
      The arguments of one ruut-md command, such as `--check README.md`. Quotes keep a space in a word, and nothing is
      expanded. With none, it runs `--audit --select all`, and also `--check` if a config lists pages.
    default: ""
  working-directory:
    description: The folder to run in, such as the `path` of actions/checkout
    default: .

# It uses the job's own Node, since actions/setup-node would change that for the job's later steps too.
runs:
  using: composite
  steps:
    # The root has what the command needs, and @ruut/core has the parsers for `symbol`.
    - name: Install ruut-md from its lockfile
      shell: bash
      run: |
        if ! command -v npx >/dev/null; then
          echo "::error::ruut-md needs Node 20.19 or later; put actions/setup-node before this step"
          exit 2
        fi
        cd "$GITHUB_ACTION_PATH"
        pnpm=$(node --print "require('./package.json').packageManager")
        npx --yes "$pnpm" install --prod --frozen-lockfile --ignore-scripts --filter . --filter @ruut/core

    # An input goes through the environment, so that the shell never reads it as code.
    - name: Run ruut-md
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_ARGS: ${{ inputs.args }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
      run: node "$GITHUB_ACTION_PATH/scripts/action/main.js"
