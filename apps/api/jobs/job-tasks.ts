import type { NamedFile } from '#calculations';
import type { Catalog } from '#contracts';
import { jsonBytes } from '../http/json-bytes.ts';
import { pack, packAsText, parsed, unpack } from '../http/packed.ts';

type Calculate = (catalog: Catalog, ...inputs: unknown[]) => Promise<Uint8Array | NamedFile>;

const NEW_LINE = 0x0a;

/** A calculation's output is its result on one line, and then any file. */
async function outputOf(answer: Uint8Array | NamedFile): Promise<Uint8Array> {
  if (answer instanceof Uint8Array) return Buffer.from(`${await packAsText(answer)}\n`);
  const { content, ...about } = answer;
  return Buffer.concat([jsonBytes(about), Buffer.of(NEW_LINE), content]);
}

export function resultIn(output: Uint8Array): string {
  return Buffer.from(output.subarray(0, output.indexOf(NEW_LINE))).toString();
}

export function fileIn(output: Uint8Array): Uint8Array {
  return output.subarray(output.indexOf(NEW_LINE) + 1);
}

/** A calculation's inputs, as its step stores them. */
export function packInputs(_: Catalog, ...inputs: unknown[]): Promise<Uint8Array> {
  return pack(jsonBytes(inputs));
}

/** In a worker, from a step's input to its output. */
export async function calculateStep(catalog: Catalog, task: unknown, input: Uint8Array): Promise<Uint8Array> {
  return outputOf(await (task as Calculate)(catalog, ...parsed<unknown[]>(await unpack(input))));
}
