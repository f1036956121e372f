// vitest kills a worker as soon as its tests are done.
import { afterAll } from 'vitest';

afterAll(() => globalThis.saveCounts?.());
