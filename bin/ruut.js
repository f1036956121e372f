#!/usr/bin/env node
import { importSource } from './launch.js';

await importSource('bin/ruut.ts');
