/**
 * In the built packages, this module stands in for `@ruut/core/internal`, and refuses a core of another version.
 * npm refuses to install one, but pnpm and Yarn only warn.
 *
 * It imports the whole namespace, because a named import that an old core lacks would fail before this check ran.
 */
import * as core from '@ruut/core/internal';

export * from '@ruut/core/internal';

/** The build fills this in. */
declare const THIS_PACKAGE: { name: string; version: string };

const { name, version } = THIS_PACKAGE;
// Core 0.1.0 does not export its version.
const installed: string = core.VERSION ?? '0.1.0';
if (installed !== version) {
  throw new Error(
    `${name} ${version} needs @ruut/core ${version}, but ${installed} is installed; install both from one release`,
  );
}
