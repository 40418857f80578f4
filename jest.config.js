const COMMON = {
  roots: ['apps', 'libs', 'test'],
  testEnvironment: '<rootDir>/test/support/environment.mjs',
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  moduleNameMapper: { '^#(?!csv-)([a-z-]+)$': '<rootDir>/libs/$1/index.ts' },
};

/** Jest runs these only if a test of their project is chosen, so a library's test starts no server. */
const SERVERS = {
  globalSetup: '<rootDir>/test/support/prepare.mjs',
  globalTeardown: '<rootDir>/test/support/clear-away.mjs',
};
const SERVED = '**/test/{browser,database,http,promises}/*';
const SLOW = '**/*.slow.test.ts';

export default {
  projects: [
    { ...COMMON, displayName: 'engine', testMatch: ['**/*.test.ts', `!${SERVED}`, `!${SLOW}`] },
    { ...COMMON, ...SERVERS, displayName: 'served', testMatch: [`${SERVED}.test.ts`, `!${SLOW}`] },
    { ...COMMON, ...SERVERS, displayName: 'slow', testMatch: [SLOW] },
  ],
  // This only ends a test that hangs. The slowest take minutes on a small machine that is busy.
  testTimeout: 900_000,
  // Jest would take one worker on two cores, though these tests spend much of their time waiting.
  maxWorkers: 2,
  // A worker that has run many files takes longer than the usual half second to free its memory and end.
  workerGracefulExitTimeout: 15_000,
};
