import { expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { sitesSheet } from '../../test/support/large-inputs.ts';
import { previewBatch } from './read-batch.ts';

test('the Markdown fence around a table is no site', async () => {
  const fenced = Buffer.from(`\`\`\`csv\n${sitesSheet(2)}\`\`\`\n`);
  expect(await previewBatch(fenced, undefined, seedCatalog())).toMatchObject({ designs: 2, refusedRows: [] });
});
