// pdfmake publishes no types for these classes, and promises nothing of them. So package.json pins its version.
import { createRequire } from 'node:module';

/** A font as PDFKit embeds it. Its subset, widths and characters grow as glyphs are used. */
export interface EmbeddedFont {
  readonly id: string;
  readonly subset: { includeGlyph(id: number): number };
  readonly widths: number[];
  readonly unicode: number[][];
  widthOfString(text: string, size: number, features?: unknown): number;
  ref(): unknown;
}

/** A word, with the space after it. */
export interface Inline {
  readonly text: string;
  readonly lineEnd?: boolean;
  readonly font: EmbeddedFont;
  readonly fontSize: number;
  readonly color: string;
}

export interface Line {
  readonly inlines: readonly Inline[];
  getAscenderHeight(): number;
}

export interface TextNode {
  /** The words that are on no line yet. */
  readonly _inlines?: readonly Inline[];
}

export interface KitDocument extends PDFKit.PDFDocument {
  readonly _font: EmbeddedFont;
  provideFont(family: string, bold: boolean, italics: boolean): EmbeddedFont;
}

interface Parts {
  PDFDocument: new (
    fonts: object,
    images: object,
    patterns: object,
    attachments: object,
    options: object,
    virtualFiles: null,
    mayRead: (path: string) => boolean,
  ) => KitDocument;
  LayoutBuilder: new (
    pageSize: object,
    margins: object,
    svgMeasure: object,
    unbreakableOverflow: 'allowBreak',
  ) => {
    layoutDocument(...parts: unknown[]): unknown[];
    buildNextLine(node: TextNode): Line | null;
  };
  Renderer: new (document: KitDocument) => {
    renderPages(pages: unknown[]): void;
    renderLine(line: Line, x: number, y: number): void;
    renderSVG(node: { svg: string }): void;
  };
  SVGMeasure: new () => object;
}

function part<Name extends keyof Parts>(name: Name): Parts[Name] {
  return (createRequire(import.meta.url)(`pdfmake/js/${name}.js`) as { default: Parts[Name] }).default;
}

export const PDFDocument = part('PDFDocument');
export const LayoutBuilder = part('LayoutBuilder');
export const Renderer = part('Renderer');
export const SVGMeasure = part('SVGMeasure');
