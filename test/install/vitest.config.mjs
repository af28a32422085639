// These tests run package managers, most against the registry, so they run apart from `npm test`.
import { BaseSequencer } from 'vitest/node';
import shared from '../../vitest.config.mjs';

/**
 * npm fetches every devDependency before it builds a git dependency, so that one test takes about
 * as long as the rest.
 */
class GitFirst extends BaseSequencer {
  async sort(files) {
    const isGit = ({ moduleId }) => moduleId.endsWith('/git.test.ts');
    return files.toSorted((a, b) => isGit(b) - isGit(a));
  }
}

export default {
  ...shared,
  test: {
    ...shared.test,
    include: ['test/install/*.test.ts', 'packages/*/test-install/*.test.ts'],
    globalSetup: 'test/install/global-setup.ts',
    sequence: { sequencer: GitFirst },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};
