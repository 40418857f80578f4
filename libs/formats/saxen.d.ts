// The package has no types of its own. These cover what is used of it.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handler: (value: string) => void): this;
    /** Throws where the XML is not well formed. */
    parse(xml: string): void;
  }
}
