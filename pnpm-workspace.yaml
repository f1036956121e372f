packages:
  - packages/*

# Any script installs first when it has to, so one command works on a fresh clone.
verifyDepsBeforeRun: install
