// These tests install whole frameworks from the registry, so they run apart from `npm test`.
import shared from '../../vitest.config.mjs';

export default {
  ...shared,
  test: {
    ...shared.test,
    include: ['test/toolchains/*.test.ts'],
    globalSetup: 'test/toolchains/global-setup.ts',
    reporters: ['verbose'],
    testTimeout: 1_200_000,
  },
};
