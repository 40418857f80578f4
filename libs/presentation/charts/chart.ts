export interface Chart {
  readonly title: string;
  /** What it shows, in words: the caption, and the text for a reader who cannot see it. */
  readonly caption: string;
  /** An SVG document. Text keeps its size at any width. */
  draw(width: number): string;
}

/** Told apart also by people who confuse red and green. */
export const COLOURS = {
  ink: '#1c2b33',
  muted: '#55666f',
  rule: '#e1e7ea',
  water: '#0b6a8f',
  amber: '#b5650d',
  violet: '#6b4fa3',
  red: '#b3261e',
  ground: '#8a7355',
  grey: '#8796a0',
  green: '#2e8b57',
  sun: '#c98a00',
  pale: '#b9d9e6',
  paleRed: '#f3c4c0',
} as const;

export const SERIES_COLOURS = [
  COLOURS.water,
  COLOURS.amber,
  COLOURS.violet,
  COLOURS.ground,
  COLOURS.red,
  COLOURS.grey,
];

export const TEXT_SIZE = 11.5;

/** There is no font to measure with outside a browser, so this is a safe average. */
export function textWidth(text: string): number {
  return text.length * TEXT_SIZE * 0.56;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

function written(attributes: Attributes): string {
  return Object.entries(attributes)
    .flatMap(([name, value]) =>
      value === undefined
        ? []
        : `${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`,
    )
    .join(' ');
}

export function shape(name: 'path' | 'rect' | 'circle', attributes: Attributes): string {
  return `<${name} ${written(attributes)}/>`;
}

export function text(
  content: string,
  x: number,
  y: number,
  anchor: 'start' | 'middle' | 'end' = 'start',
  fill: string = COLOURS.muted,
): string {
  return `<text ${written({ x, y, fill, 'text-anchor': anchor, 'font-size': TEXT_SIZE })}>${escaped(content)}</text>`;
}

export function svg(width: number, height: number, parts: readonly string[]): string {
  return `<svg ${written({ xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` })}>${parts.join('')}</svg>`;
}
