/** A value as UTF-8 JSON, which moves between threads and onto the wire as it is. The type only records what it holds. */
export type JsonBytes<Value> = Uint8Array & { readonly holds?: Value };

export function jsonBytes<Value>(value: Value): JsonBytes<Value> {
  return Buffer.from(JSON.stringify(value));
}

/** The same task, with its result serialised in the thread that runs it. */
export function asJson<Inputs extends unknown[], Value>(
  task: (...inputs: Inputs) => Value,
): (...inputs: Inputs) => Promise<JsonBytes<Awaited<Value>>> {
  return async (...inputs) => jsonBytes(await task(...inputs));
}

/** Adds last fields, already serialised, to an object that has at least one. */
export function withFields<Head extends object, Tail extends object>(
  head: Head,
  tail: { readonly [Name in keyof Tail]: JsonBytes<Tail[Name]> },
): JsonBytes<Head & Tail> {
  const fields = Object.entries<Uint8Array>(tail).flatMap(([name, value]) => [
    Buffer.from(`,${JSON.stringify(name)}:`),
    value,
  ]);
  return Buffer.concat([Buffer.from(JSON.stringify(head).slice(0, -1)), ...fields, Buffer.from('}')]);
}
