import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { previewBatch } from '#batches';
import { runCheck } from '#contracts';
import { solveNetwork } from '#network';
import { packageFile, seedCatalog } from '#seed';
import { planImport, readCatalogFile } from '#catalog-import';
import { example, submersible } from './support/cases.ts';

const textOf = (file) => readFileSync(packageFile(file), 'utf8');
const jsonIn = (file) => JSON.parse(/```json\n([^`]*)```/.exec(textOf(file))[1]);
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(packageFile('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

test('docs/defaults.md is what `npm run docs:defaults` writes', () => {
  const written = execFileSync(process.execPath, ['--import', 'tsx', 'scripts/defaults-doc.ts'], {
    cwd: packageFile(),
    encoding: 'utf8',
  });
  expect(textOf('docs/defaults.md')).toBe(written);
});

test('the requests that the docs show are real', () => {
  expect(example('design-village')).toMatchObject(jsonIn('README.md'));
  expect(runCheck(submersible({ rules: jsonIn('docs/api.md') }), seedCatalog()).verdict).toBe('warn');
});

test('the sheets that the docs show import cleanly', async () => {
  const sheets = [...textOf('docs/administration.md').matchAll(/```csv\n([^`]*)```/g)];
  const plans = await Promise.all(
    sheets.map(async ([, text]) => planImport(await readCatalogFile(Buffer.from(text)), seedCatalog())),
  );
  expect(
    plans.flatMap(({ report }) => report.rows.map(({ status, warnings }) => [status, ...warnings])),
  ).toEqual([...Array(6).fill(['added']), ...Array(3).fill(['changed'])]);
});

test('the sheet of sites that the docs show is read whole', async () => {
  const [, sheet] = /```csv\n([^`]*)```/.exec(textOf('docs/batches.md'));
  const { columns, ...preview } = await previewBatch(Buffer.from(sheet), {}, seedCatalog());
  expect(preview).toMatchObject({ designs: 1, checks: 1, errors: [], refusedRows: [] });
  expect(columns.filter(({ field }) => !field)).toMatchObject([{ heading: 'district' }]);
});

test('the tables that the docs show are a network', async () => {
  const [nodes, pipes] = [...textOf('docs/networks.md').matchAll(/```csv\n([^`]*)```/g)].map(
    ([, text]) => text,
  );
  expect((await solveNetwork({ tables: { nodes, pipes } }, seedCatalog())).verdict).toBe('pass');
});

test('every link leads to a file', () => {
  const targets = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\(([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
  );
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !existsSync(packageFile(target)))).toEqual([]);
});
