import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';

// The order of the libraries stands only here. A library may import only those after it.
const LAYERS = [
  'threads',
  'reports',
  'calculations',
  'batches',
  'network',
  'operations',
  'sweeps',
  'presentation',
  'catalog-import',
  'formats',
  'seed',
  'contracts',
  'pipelines',
  'station',
  'economics',
  'equipment',
  'solar',
  'hydraulics',
  'units',
  'lp-solver',
  'numerics',
];
const unplaced = readdirSync(new URL('libs', import.meta.url)).filter(
  (name) => !name.startsWith('.') && !LAYERS.includes(name),
);
if (unplaced.length > 0)
  throw new Error(`Give libs/${unplaced[0]} its place in LAYERS, in eslint.config.js.`);

const MAY_USE_NODE = ['threads', 'reports', 'seed'];

function boundariesOf(library, position) {
  const above = LAYERS.slice(0, position + 1).join('|');
  const patterns = [
    { regex: `^#(${above})$`, message: 'A library imports only from the libraries below it.' },
    { regex: `^(\\.\\./)+(apps|libs|${LAYERS.join('|')})/`, message: 'Import another library as #name.' },
    { regex: '^(@nestjs/|@prisma/|prisma$|pg$)', message: 'Libraries know nothing of NestJS or Prisma.' },
  ];
  const portable = !MAY_USE_NODE.includes(library);
  if (portable) {
    patterns.push({
      regex: `^(node:|(${builtinModules.join('|')}|#(${MAY_USE_NODE.join('|')}))$)`,
      message: 'The engine must also run in a browser.',
    });
  }
  // The table of calculations loads the heavy libraries late, and keeps to the same boundaries as it does so.
  const below = LAYERS.slice(position + 1).filter((name) => !MAY_USE_NODE.includes(name));
  const lateImports =
    library === 'calculations'
      ? {
          selector: `ImportExpression:not([source.value=/^(#(${below.join('|')})$|\\.[^.])/])`,
          message: 'Load only your own files, and the libraries below that are free of Node.',
        }
      : { selector: 'ImportExpression', message: 'Import statically.' };
  return {
    files: [`libs/${library}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', lateImports],
      'no-restricted-globals': ['error', ...(portable ? ['process', 'Buffer', 'fetch', 'console'] : [])],
    },
  };
}

/** Forbids these paths both in a static import and in a late one. */
function forbidding(regex, message, lateRegex = regex) {
  const selector = `ImportExpression[source.value=/${lateRegex.replaceAll('/', '\\x2f')}/]`;
  return {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-syntax': ['error', { selector, message }],
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'apps/api/database/generated'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['apps/**/*.{ts,tsx}', 'libs/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
    },
  },
  { files: ['apps/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  LAYERS.map(boundariesOf),
  {
    files: ['apps/{cli,library}/**/*.ts'],
    rules: forbidding(
      '/api/|/(administer|service)\\.ts$',
      'A calculation uses #calculations, and must not load the server.',
      '/api/',
    ),
  },
  {
    files: ['apps/cli/{administer,service}.ts'],
    rules: forbidding('/api/(?!index\\.ts$)', 'Use the server through apps/api/index.ts.'),
  },
);
