// pdfmake has one font for a word and writes only rightwards. It still breaks the lines and pages here,
// but a paragraph that needs more is measured, ordered and drawn from HarfBuzz's glyphs.
import { buffer } from 'node:stream/consumers';
import type { TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { sumOf } from '#numerics';
import { withShapedLabels } from './chart-labels.ts';
import { inVisualOrder, type Levels, levelsAround } from './direction.ts';
import { drawRun, embedded } from './draw-run.ts';
import { mainTypeface, REGULAR, type Style } from './fonts.ts';
import {
  type EmbeddedFont,
  type Inline,
  type KitDocument,
  LayoutBuilder,
  type Line,
  PDFDocument,
  Renderer,
  SVGMeasure,
  type TextNode,
} from './pdfmake-parts.ts';
import { isSimple, type Run, shape, widthOf } from './shaping.ts';

export interface Printable extends Pick<
  TDocumentDefinitions,
  'content' | 'defaultStyle' | 'footer' | 'pageBreakBefore'
> {
  readonly info: PDFKit.DocumentInfo;
  readonly pageSize: { readonly width: number; readonly height: number };
  readonly margins: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;
  /** What users wrote, each of which keeps its own direction wherever it stands. */
  readonly names: readonly string[];
}

interface ShapedLine extends Line {
  runs?: readonly (Run & { readonly inline: Inline })[];
}

const styles = new WeakMap<EmbeddedFont, Style>();
const styleOf = ({ font }: Inline): Style => styles.get(font) ?? REGULAR;
const textOf = ({ text, lineEnd }: Inline): string => (lineEnd ? `${text}\n` : text);

class ShapingDocument extends PDFDocument {
  constructor(
    info: PDFKit.DocumentInfo,
    private readonly levelsOf: Levels,
  ) {
    super({}, {}, {}, {}, { info, lang: 'en', autoFirstPage: false, font: null }, null, () => false);
  }

  override provideFont(_family: string, bold: boolean, italics: boolean): EmbeddedFont {
    const style = { bold, italics };
    const font = embedded(this, mainTypeface(style));
    if (styles.has(font)) return font;
    styles.set(font, style);
    const simpleWidth = font.widthOfString.bind(font);
    font.widthOfString = (text, size, features) =>
      isSimple(text, style)
        ? simpleWidth(text, size, features)
        : size * widthOf(shape(text, this.levelsOf(text), style));
    return font;
  }
}

class ShapingLayout extends LayoutBuilder {
  /** A paragraph's levels, or null if it is simple. Direction is settled before lines are broken. */
  private readonly paragraphs = new WeakMap<readonly Inline[], number[] | null>();

  constructor(
    { pageSize, margins }: Printable,
    private readonly levelsOf: Levels,
  ) {
    super({ ...pageSize, orientation: 'portrait' }, margins, new SVGMeasure(), 'allowBreak');
  }

  override buildNextLine(node: TextNode): ShapedLine | null {
    const words = node._inlines ?? [];
    if (!this.paragraphs.has(words)) {
      const isAllSimple = words.every((word) => isSimple(word.text, styleOf(word)));
      this.paragraphs.set(words, isAllSimple ? null : this.levelsOf(words.map(textOf).join('')));
    }
    const levels = this.paragraphs.get(words);
    if (!levels) return super.buildNextLine(node);
    let start = levels.length - sumOf(words, (word) => textOf(word).length);
    const line: ShapedLine | null = super.buildNextLine(node);
    if (!line) return null;
    const runs = line.inlines.flatMap((inline, at, { length }) => {
      const from = at === 0 ? inline.text.length - inline.text.trimStart().length : 0;
      const to = (at === length - 1 ? inline.text.trimEnd() : inline.text).length;
      const own = levels.slice(start + from, start + to);
      start += inline.text.length;
      return shape(inline.text.slice(from, to), own, styleOf(inline)).map((run) => ({ ...run, inline }));
    });
    line.runs = inVisualOrder(runs);
    return line;
  }
}

class ShapingRenderer extends Renderer {
  constructor(
    private readonly document: KitDocument,
    private readonly levelsOf: Levels,
  ) {
    super(document);
  }

  override renderLine(line: ShapedLine, x: number, y: number): void {
    if (!line.runs) return super.renderLine(line, x, y);
    let left = x;
    for (const run of line.runs) {
      const { color, fontSize } = run.inline;
      this.document.fillColor(color, 1);
      drawRun(this.document, run, fontSize, left, y + line.getAscenderHeight());
      left += run.width * fontSize;
    }
  }

  override renderSVG(node: { svg: string }): void {
    super.renderSVG({ ...node, svg: withShapedLabels(node.svg, this.levelsOf) });
  }
}

export function print(printable: Printable): Promise<Buffer> {
  const { content, defaultStyle, footer, pageBreakBefore, info, names } = printable;
  const levelsOf = levelsAround(names);
  const document = new ShapingDocument(info, levelsOf);
  const [namedStyles, background, header, watermark] = [{}, undefined, undefined, undefined];
  const pages = new ShapingLayout(printable, levelsOf).layoutDocument(
    content,
    document,
    namedStyles,
    defaultStyle,
    background,
    header,
    footer,
    watermark,
    pageBreakBefore,
  );
  new ShapingRenderer(document, levelsOf).renderPages(pages);
  document.end();
  return buffer(document);
}
