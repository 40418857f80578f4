import { isAboveSea } from './heading-units.ts';
import { namesIn } from './names.ts';

export interface Guess {
  readonly field: string;
  /** `has` tells whether another column gives a field. */
  when?(has: (field: string) => boolean, unit?: string): boolean;
  /** What the reader is told, where the guess could change an answer. */
  readonly note?: string;
}

export interface VagueName {
  readonly names: readonly string[];
  /** What it could be, in words. */
  readonly either: string;
  /** Likeliest first. */
  readonly guesses?: readonly Guess[];
}

const TEST_FLOW: Guess = {
  field: 'borehole.tests.0.flow',
  when: (has) => has('borehole.tests.0.drawdown') || has('borehole.tests.0.level'),
};

/** Whichever yield it is, no pump may draw more. Passed over, it would leave a weak borehole with no limit at all. */
const ceiling = (note: string): Guess => ({
  field: 'borehole.safeYield',
  when: (has) => !has('borehole.tests.0.flow'),
  note: `It is taken as the safe yield, since no other column gives one. ${note}`,
});

const EITHER_YIELD = 'the tested yield or the safe yield';

/** Headings that could mean two things. Where two could give one field, the one that is listed first has it. */
export const VAGUE_NAMES: readonly VagueName[] = [
  {
    names:
      namesIn(`pumping rate, pump rate, pumping flow, abstraction rate, débit de pompage, vazão de bombeamento,
      caudal de bombagem, caudal de bombeo`),
    either: "a test's flow or the design flow",
    guesses: [TEST_FLOW],
  },
  {
    names:
      namesIn(`yield, borehole yield, well yield, water yield, aquifer yield, débit du forage, vazão do poço,
      caudal do furo, caudal del pozo, rendimiento, aforo, caudal de aforo, caudal aforado`),
    either: EITHER_YIELD,
    guesses: [TEST_FLOW, ceiling('If it is a tested yield, the safe yield is lower.')],
  },
  {
    names: namesIn(`flow, flow rate, discharge, discharge rate, Q, débit, caudal, vazão, gasto`),
    either: EITHER_YIELD,
    guesses: [TEST_FLOW, ceiling("If it is a test's flow or the design flow, say so.")],
  },
  {
    names:
      namesIn(`airlift yield, airlift, blow yield, blowing yield, blow test yield, drilling yield, driller's yield,
      development yield, max yield, maximum yield, max discharge, maximum discharge, Q max, débit max, débit maximal,
      débit maximum, débit air lift, débit de foration, débit fin foration, débit de développement, vazão máxima,
      caudal máximo`),
    either: 'the most that the borehole has given, which is above its safe yield',
    guesses: [TEST_FLOW, ceiling('Such a figure is usually well above it, so test before you buy.')],
  },
  {
    names: namesIn('elevation, elev, elevación, elevação, cota'),
    either: 'the altitude or the height to the tank',
    guesses: [
      {
        field: 'site.altitude',
        when: (has, unit = '') => has('delivery.rise') || isAboveSea(unit),
      },
    ],
  },
  {
    names: namesIn('height, tank height, head, static head, lift, hauteur, hauteur du réservoir, altura'),
    either: "the height from the wellhead to the tank's inlet, or only a part of it",
  },
  {
    names: namesIn('screen, screens, screen depth, screen interval, crépine, crépines'),
    either: "a screen's top or its foot, which take a column each",
  },
  {
    names: namesIn('duration, durée, duração, duración'),
    either: "the test's duration or the pumping hours",
  },
  {
    names: namesIn('voltage, phases, tension, tensão, voltaje'),
    either: "the grid's or a motor's",
  },
  {
    names: namesIn('diameter, borehole diameter, diamètre, diâmetro'),
    either: "the casing's bore or the drilled hole",
  },
  {
    names:
      namesIn(`id, site id, site code, borehole, borehole id, borehole no, BH, BH no, BH ID, code, forage, location,
      water point, water point id, well id, well no, poço, pozo, furo`),
    either: '',
    guesses: [{ field: 'name' }],
  },
];

const LEVEL_OR_HEIGHT =
  "It is taken as the water's depth below the ground, and not its height above the sea.";

/**
 * Names that usually mean their field, but do not say so: a distance may be to a road. They give way to a setting and
 * to any plainer heading. Beside each is what the reader is told where it is read.
 */
export const LOOSE_NAMES: ReadonlyMap<string, string | undefined> = new Map(
  (
    [
      [
        'distance, distância',
        'It is taken as the length of the main. If it is another distance, pass it through.',
      ],
      ['water table, groundwater level, niveau piézométrique, nivel piezométrico', LEVEL_OR_HEIGHT],
      [
        `depth, profondeur, profundidade, profundidad, NE, niveau d'eau, niveau de l'eau, nível da água, nível d'água,
        nivel del agua, nivel de agua, nivel freático, losses, pertes, perdas, pérdidas`,
      ],
    ] as const
  ).flatMap(([list, note]) => namesIn(list).map((name) => [name, note])),
);
