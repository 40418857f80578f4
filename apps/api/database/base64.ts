// PGlite turns bytes to and from hexadecimal one at a time, at about a second a megabyte. So they cross as base64.

export function base64Of(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
}

/** A copy, since a short buffer is a slice of a larger one, and all of that would go to a worker. */
export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Buffer.from(base64, 'base64'));
}
