// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Nothing can import an ambient module's types.
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';

/** An attribute of the tag that has just opened. */
export type Attribute = (name: string) => string | undefined;

export interface XmlVisitor {
  open(tag: string, attribute: Attribute): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoding spoils characters beyond U+FFFF. */
function decoded(text: string): string {
  return text.includes('&')
    ? text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
        code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name],
      )
    : text;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** Tags lose their prefixes, since each writer chooses its own. An attribute asked for as ":id" may have any. */
export function visitXml(bytes: Uint8Array, visitor: XmlVisitor): void {
  let attributes: () => Record<string, string>;
  const attribute: Attribute = (name) => {
    const all = attributes();
    const value = all[name[0] === ':' ? (Object.keys(all).find((key) => key.endsWith(name)) ?? name) : name];
    return value && decoded(value);
  };
  new Parser()
    .on('openTag', (name, ofTag) => {
      attributes = ofTag;
      visitor.open(withoutPrefix(name), attribute);
    })
    .on('closeTag', (name) => visitor.close?.(withoutPrefix(name)))
    .on('text', (text) => visitor.text?.(decoded(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .parse(textOf(bytes));
}
