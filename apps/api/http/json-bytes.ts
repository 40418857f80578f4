/** A value as UTF-8 JSON, which moves between threads and onto the wire as it is. The type only records what it holds. */
export type JsonBytes<Value> = Uint8Array & { readonly holds?: Value };

export function jsonBytes<Value>(value: Value): JsonBytes<Value> {
  return new TextEncoder().encode(JSON.stringify(value));
}

/** Adds a last field, already serialised, to an object that has at least one. */
export function withField<Head extends object, Name extends string, Value>(
  head: Head,
  name: Name,
  value: JsonBytes<Value>,
): JsonBytes<Head & Record<Name, Value>> {
  const opening = `${JSON.stringify(head).slice(0, -1)},${JSON.stringify(name)}:`;
  return Buffer.concat([Buffer.from(opening), value, Buffer.from('}')]);
}
