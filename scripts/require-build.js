// The `prepack` script of each package. pnpm also runs it when it installs a package from git, which would
// otherwise report success and bring no code.
import { existsSync, readFileSync } from 'node:fs';

if (!existsSync('dist')) {
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  console.error(
    `${name} is not built, so it cannot be packed, or installed from git. ` +
      'Run "npx -y pnpm@10 tarballs" in a clone of its repository, and install the files in dist/.',
  );
  process.exitCode = 1;
}
