import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = path.resolve(fileURLToPath(import.meta.url), '../../../..');

/** `require` from the repository's root: the peers, the compilers and the real stylesheets. */
export const requireTool = createRequire(path.join(repository, 'package.json'));

/** `require` as a user's project has it, so `@x/css-loader` is the built package. */
export const requireBuilt = createRequire(path.join(repository, 'fixtures/package.json'));
