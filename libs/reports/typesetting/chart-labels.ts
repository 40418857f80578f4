import { textWidth } from '#presentation';
import { inVisualOrder, type Levels } from './direction.ts';
import { REGULAR } from './fonts.ts';
import { isSimple, type Run, shape, widthOf } from './shaping.ts';

/** A label, as the charts write it. */
const LABEL = /<text ([^>]*)>([^<]*)<\/text>/g;
const SHARE_BEFORE_ANCHOR: Readonly<Record<string, number>> = { start: 0, middle: 0.5, end: 1 };
/** How far a label may run into the gap after it. */
const SLACK = 6;

function outlines(runs: readonly Run[]): string {
  let pen = 0;
  const paths = runs.flatMap(({ typeface: { font, face }, clusters, width }) => {
    const left = pen;
    pen += width;
    return clusters
      .flatMap(({ glyphs }) => glyphs)
      .map(
        ({ id, x, y }) =>
          `<path transform="translate(${left + x} ${y}) scale(${1 / face.upem})" d="${font.glyphToPath(id)}"/>`,
      );
  });
  return paths.join('');
}

/** pdfmake gives a label one font and drops its marks, so a label that needs more is drawn as outlines. */
export function withShapedLabels(svg: string, levelsOf: Levels): string {
  return svg.replace(LABEL, (label, attributes: string, escaped: string) => {
    const text = escaped.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
    if (isSimple(text, REGULAR)) return label;
    const given = (name: string): string =>
      new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
    const runs = inVisualOrder(shape(text, levelsOf(text), REGULAR));
    const size = Number(given('font-size'));
    // The chart left room for letters of average width, and Ethiopic ones are wider.
    const across = Math.min(size, (textWidth(text) + SLACK) / widthOf(runs));
    const left = Number(given('x')) - SHARE_BEFORE_ANCHOR[given('text-anchor')] * across * widthOf(runs);
    const place = `translate(${left} ${given('y')}) scale(${across} ${-size})`;
    return `<g fill="${given('fill')}" transform="${place}">${outlines(runs)}</g>`;
  });
}
