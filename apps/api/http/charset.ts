import { faultOfEncoding, transcode } from '#contracts';

/** Many clients send UTF-8 or Latin-1 whatever the file holds, so those say nothing. */
const USUAL = /^(utf-?8|(us-)?ascii|iso-8859-1)$/i;

/** A body or a part as UTF-8, where its content type names a charset. */
export function byCharset(bytes: Uint8Array, type = ''): Uint8Array {
  const charset = /;\s*charset="?([\w.:-]+)/i.exec(type)?.[1];
  return !charset || USUAL.test(charset) || faultOfEncoding(charset) ? bytes : transcode(bytes, charset);
}
