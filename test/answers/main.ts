// `npm run answers -- FOLDER`: writes the built server's answers to seeded requests, one to a file.
// A change that should alter no behaviour leaves `diff -r` of two such folders empty.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import readWorkbook from 'read-excel-file/node';
import { finished } from '../support/jobs.ts';
import { textOfPdf } from '../support/pdf.ts';
import { withEmptyServer } from '../support/product.ts';
import { designs, followUps, others } from './requests.ts';

/** Every so many designs, each option is followed up. */
const FOLLOWED = 20;

if (!process.argv[2]) {
  console.error('Name a folder to write to: npm run answers -- FOLDER');
  process.exit(2);
}
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
mkdirSync(folder, { recursive: true });

/** What a reader would see, without today's date, a job's id or the store's. */
async function contentOf(server, reply) {
  const { status, type, bytes, body } = reply;
  if (status === 202) {
    const { state, result, error } = await finished(server.admin, reply);
    return { state, result, error };
  }
  if (type.includes('pdf'))
    return textOfPdf(bytes)
      .replaceAll(/\d+ [A-Z]\w+ 20\d\d/g, 'DATE')
      .split(/(?<=\.) /);
  if (type.includes('spreadsheet')) return readWorkbook(bytes);
  return typeof body === 'string' ? body.split('\n') : { ...body, catalogVersion: undefined };
}

await withEmptyServer(async (server) => {
  const statuses = {};
  async function record(name, [path, request]) {
    const headers = Buffer.isBuffer(request) ? { 'content-type': 'application/octet-stream' } : {};
    const reply = await server.admin('POST', path, request, headers);
    const answer = await contentOf(server, reply);
    const kind = /^\/v1\/([^?]+)/.exec(path)[1].replaceAll('/', '-');
    writeFileSync(
      join(folder, `${kind}-${name}.json`),
      JSON.stringify({ status: reply.status, answer }, null, 1),
    );
    statuses[kind] = { ...statuses[kind], [reply.status]: (statuses[kind]?.[reply.status] ?? 0) + 1 };
    return answer;
  }

  for (const [index, design] of designs().entries()) {
    const { options = [] } = await record(`site-${index}`, design);
    if (index % FOLLOWED !== 5) continue;
    for (const [rank, { check }] of options.entries())
      for (const [step, request] of followUps(check).entries())
        await record(`site-${index}-${rank}-${step}`, request);
  }
  for (const [index, request] of others().entries()) await record(index, request);
  console.table(statuses);
});
