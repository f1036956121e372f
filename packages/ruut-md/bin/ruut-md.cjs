#!/usr/bin/env node
// A package manager links this file when it installs the workspace, which is before anything is built.
require('../dist/bin/ruut-md.cjs');
