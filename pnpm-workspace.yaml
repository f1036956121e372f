packages:
  - packages/*

# Any script installs first when it has to, so one command works on a fresh clone.
verifyDepsBeforeRun: install

# That install must not print into the file of `pnpm --silent ruut-md README.template.md > README.md`.
useStderr: true

# Their install scripts only compile a grammar for a platform that has none prebuilt.
ignoredBuiltDependencies:
  - "@ast-grep/lang-go"
  - "@ast-grep/lang-java"
  - "@ast-grep/lang-python"
  - "@ast-grep/lang-rust"
