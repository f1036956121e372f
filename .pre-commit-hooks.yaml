# A page goes stale when a source file changes, so both hooks run on every commit, and on the whole project.
# The stages have the names that they got in pre-commit 3.2, since version 4 warns that the old ones will be removed.
- id: ruut-md-check
  name: ruut-md --check
  description: Fail when marked text or a verified tree is stale
  entry: scripts/pre-commit.js --check
  language: script
  pass_filenames: false
  always_run: true
  minimum_pre_commit_version: 3.2.0
  stages: [pre-commit, pre-merge-commit, pre-push, manual]

- id: ruut-md-audit
  name: ruut-md --audit --paths
  description: Fail when a hand-drawn tree, a link or a path in prose names a file that is gone
  entry: scripts/pre-commit.js --audit --paths
  language: script
  pass_filenames: false
  always_run: true
  minimum_pre_commit_version: 3.2.0
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
