/** One line of an EPANET input file. */
export interface InpLine {
  readonly tokens: readonly string[];
  readonly comment?: string;
  /** Where a fault in it is to be reported, as "line 12" or "links.3". */
  readonly place?: string;
}

/** In an order in which everything is defined before it is named. */
export const SECTIONS = [
  'TITLE',
  'JUNCTIONS',
  'RESERVOIRS',
  'TANKS',
  'PIPES',
  'PUMPS',
  'VALVES',
  'TAGS',
  'DEMANDS',
  'STATUS',
  'ROUGHNESS',
  'PATTERNS',
  'CURVES',
  'CONTROLS',
  'RULES',
  'ENERGY',
  'EMITTERS',
  'LEAKAGE',
  'QUALITY',
  'SOURCES',
  'REACTIONS',
  'MIXING',
  'TIMES',
  'REPORT',
  'OPTIONS',
  'COORDINATES',
  'VERTICES',
  'LABELS',
  'BACKDROP',
] as const;

export type Section = (typeof SECTIONS)[number];
export type InpDocument = Readonly<Record<Section, readonly InpLine[]>>;

export const NODE_SECTIONS = ['JUNCTIONS', 'RESERVOIRS', 'TANKS'] as const;
export const LINK_SECTIONS = ['PIPES', 'PUMPS', 'VALVES'] as const;

export function emptyDocument(): Record<Section, InpLine[]> {
  return Object.fromEntries(SECTIONS.map((section) => [section, []])) as unknown as Record<
    Section,
    InpLine[]
  >;
}

/** To ten digits, which is more than EPANET keeps of an answer. */
export function lineOf(...tokens: readonly (string | number)[]): InpLine {
  return {
    tokens: tokens.map((token) =>
      typeof token === 'number' ? String(Number(token.toPrecision(10))) : token,
    ),
  };
}

/** EPANET knows a keyword by its first letters. */
export function startsWith(token: string | undefined, keyword: string): boolean {
  return token?.toUpperCase().startsWith(keyword) ?? false;
}

function isSetting({ tokens }: InpLine, keywords: readonly string[]): boolean {
  return keywords.every((keyword, at) => startsWith(tokens[at], keyword.slice(0, 4)));
}

/** The value of a line of [OPTIONS] or [TIMES]. The last one counts. */
export function settingOf(lines: readonly InpLine[], ...keywords: readonly string[]): string | undefined {
  return lines.findLast((line) => isSetting(line, keywords))?.tokens[keywords.length];
}

export function withSetting(
  lines: readonly InpLine[],
  keywords: string,
  ...values: readonly (string | number)[]
): InpLine[] {
  const words = keywords.split(' ');
  return [...lines.filter((line) => !isSetting(line, words)), lineOf(...words, ...values)];
}

/** EPANET reads no more of a line. */
const LONGEST_COMMENT = 200;

export function writeInp(document: InpDocument): string {
  const sections = SECTIONS.filter((section) => document[section].length > 0).map((section) => {
    const lines = document[section].map(({ tokens, comment }) =>
      [tokens.join('\t'), comment?.slice(0, LONGEST_COMMENT)]
        .filter((part) => part !== undefined)
        .join('\t;'),
    );
    return `[${section}]\r\n${lines.join('\r\n')}\r\n\r\n`;
  });
  return `${sections.join('')}[END]\r\n`;
}
