// `npm run docs:openapi`: brings the committed document up to date, unless that would hide a break.
import { readFileSync, writeFileSync } from 'node:fs';
import { packageFile } from '#seed';
import { breaksBetween } from '../support/api-breaks.ts';
import { withEmptyServer } from '../support/product.ts';

const file = packageFile('docs', 'openapi.json');
const { body: served } = await withEmptyServer((server) => server.get('/openapi.json'));
const breaks = breaksBetween(JSON.parse(readFileSync(file, 'utf8')), served);
if (breaks.length > 0) throw new Error(`This would break programs that use the API:\n${breaks.join('\n')}`);
writeFileSync(file, `${JSON.stringify(served, null, 1)}\n`);
