export default {
  roots: ['apps', 'libs', 'test'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: '<rootDir>/test/support/environment.mjs',
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  moduleNameMapper: { '^#([a-z]+)$': '<rootDir>/libs/$1/index.ts' },
  // The first start of an embedded database takes many seconds on a small machine.
  testTimeout: 300_000,
  // Jest would take one worker on two cores, though these tests spend much of their time waiting.
  maxWorkers: 2,
};
