// Installs and compiles whatever is out of date. Plain JavaScript, because it runs before any install.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stopOnOldNode } from './node-version.mjs';

const STAMP = 'dist/.sources';

function run(label, command, args, options = {}) {
  console.error(`${label}…`);
  // Progress goes to standard error, so that standard output stays the called program's.
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (status === 0) return;
  console.error(`${label} failed${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}

function isInstalled() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, wanted]) => !path || wanted.optional || installed[path]?.version === wanted.version,
  );
}

function sourceDigest() {
  const sources = ['apps', 'libs', 'seed-data']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.(tsx?|css|html|svg|csv)$/.test(file) && !/\.test\.ts$|generated/.test(file));
  const digest = createHash('sha256');
  const settings = [
    'package-lock.json',
    'tsconfig.json',
    'prisma/schema.prisma',
    'scripts/bundle.config.mjs',
    'scripts/command.mjs',
    'scripts/node-version.mjs',
  ];
  for (const file of [...sources.sort(), ...settings]) {
    digest.update(file).update(readFileSync(file));
  }
  return digest.digest('hex');
}

stopOnOldNode();
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// npm is a batch file on Windows, which only a shell can start.
if (!isInstalled())
  run('Installing dependencies', 'npm ci --include=dev --ignore-scripts --loglevel=error', [], {
    shell: true,
  });

const digest = sourceDigest();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== digest) {
  rmSync('dist', { recursive: true, force: true });
  // Naming any executable as the schema engine keeps Prisma from downloading its own.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  const generate = ['node_modules/prisma/build/index.js', 'generate', '--no-hints'];
  run('Generating the database client', process.execPath, generate, { env });
  run('Compiling', process.execPath, ['node_modules/typescript/bin/tsc']);
  const bundle = ['node_modules/rolldown/bin/cli.mjs', '-c', 'scripts/bundle.config.mjs'];
  run('Bundling the command', process.execPath, bundle, { stdio: ['ignore', 'ignore', 2] });
  run('Bundling the web application', process.execPath, [
    'node_modules/vite/bin/vite.js',
    'build',
    'apps/web',
    '--logLevel',
    'warn',
  ]);
  chmodSync('dist/apps/cli/main.js', 0o755);
  writeFileSync(STAMP, digest);
}
