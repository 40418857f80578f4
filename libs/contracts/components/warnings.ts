import { BASE_CURRENCY, CURRENCIES } from '#economics';
import { type Component, TEST_WATER } from '#equipment';
import { circleArea, hydraulicPower } from '#hydraulics';
import { clamp, last } from '#numerics';
import { BAR, figure, type Figure, HOUR, KILOWATT_HOUR, LITRE, showFigure } from '#units';
import type { Fault } from '../errors.ts';
import { hasOwnPrice } from './described.ts';

/** What is judged, its figure, and the range of real equipment. */
type Check = readonly [path: string, what: string, figure: Figure, usual: readonly [number, number]];

const GRAMS_PER_KWH = 1e-3 / KILOWATT_HOUR;

function checksOf(component: Component): Check[] {
  switch (component.kind) {
    case 'submersible': {
      const { flow, head, shaftPower } = component.rating;
      const best = Math.max(
        ...flow.map((value, row) => hydraulicPower(value, head[row], TEST_WATER) / shaftPower[row]),
      );
      // Our line, a little above the seed's best pumps of each size.
      const ceiling = clamp(0.62 + 0.07 * Math.log(last(flow) * HOUR), 0.62, 0.86);
      return [
        ['rating', "The pump's best efficiency", figure(best, 'percent'), [0.22, ceiling]],
        [
          'rating',
          "The highest flow, as a velocity over the pump's own width,",
          figure(last(flow) / circleArea(component.diameter), 'velocity'),
          [0.02, 4],
        ],
        [
          'motorPower',
          "The highest shaft power, as a share of the motor's,",
          figure(Math.max(...shaftPower) / component.motorPower, 'percent'),
          [0.35, 1.3],
        ],
        ['diameter', 'The diameter', figure(component.diameter, 'diameter'), [0.06, 0.5]],
      ];
    }
    case 'pipe':
      return [
        [
          'internalDiameter',
          'The bore, as a share of the outside,',
          figure(component.internalDiameter / component.externalDiameter, 'percent'),
          [0.55, 0.985],
        ],
        [
          'externalDiameter',
          'The outside diameter',
          figure(component.externalDiameter, 'diameter'),
          [0.015, 0.7],
        ],
        [
          'pressureLimit',
          'The pressure limit',
          figure(component.pressureLimit, 'pressure'),
          [3 * BAR, (component.material === 'steel' ? 100 : 60) * BAR],
        ],
      ];
    case 'engine':
      return [
        [
          'rating',
          'The lowest specific fuel use',
          figure(Math.min(...component.rating.specificFuel), 'specificFuel'),
          [180 * GRAMS_PER_KWH, 400 * GRAMS_PER_KWH],
        ],
      ];
    case 'generator': {
      const litresPerKwh =
        ((last(component.rating.fuelRate) / LITRE) * KILOWATT_HOUR) / last(component.rating.power);
      return [
        ['rating', 'The litres burnt for a kWh at full load', figure(litresPerKwh, 'number'), [0.22, 0.7]],
      ];
    }
    case 'cable':
      return [
        [
          'resistance',
          "The resistance, as a share of warm copper's,",
          figure((component.resistance * component.crossSection) / 2.2e-8, 'percent'),
          [0.6, 2],
        ],
      ];
    case 'dc-pump': {
      const { flow, head, electricPower } = component.rating;
      const best = Math.max(
        ...flow.map((value, row) => hydraulicPower(value, head[row], TEST_WATER) / electricPower[row]),
      );
      return [
        ['rating', 'The best efficiency of pump and motor', figure(best, 'percent'), [0.2, 0.72]],
        ['diameter', 'The diameter', figure(component.diameter, 'diameter'), [0.04, 0.5]],
      ];
    }
    case 'pv-module': {
      const {
        peakPower,
        maxPowerVoltage,
        openCircuitVoltage,
        powerCoefficient = -0.004,
        voltageCoefficient = -0.003,
      } = component;
      return [
        [
          'peakPower',
          'The current at the peak power',
          figure(peakPower / maxPowerVoltage, 'current'),
          [0.3, 25],
        ],
        [
          'maxPowerVoltage',
          'The working voltage, as a share of the open-circuit one,',
          figure(maxPowerVoltage / openCircuitVoltage, 'percent'),
          [0.7, 0.9],
        ],
        [
          'powerCoefficient',
          'The power coefficient',
          figure(powerCoefficient, 'perDegree'),
          [-0.006, -0.0015],
        ],
        [
          'voltageCoefficient',
          'The voltage coefficient',
          figure(voltageCoefficient, 'perDegree'),
          [-0.005, -0.0015],
        ],
      ];
    }
    case 'solar-inverter':
      return [
        ['motorPower', 'The largest motor', figure(component.motorPower, 'power'), [200, 400_000]],
        [
          'minInputVoltage',
          'The least input voltage, as a share of the highest,',
          figure(component.minInputVoltage / component.maxInputVoltage, 'percent'),
          [0.05, 0.75],
        ],
      ];
    case 'tank':
      return [['volume', 'The volume', figure(component.volume, 'volume'), [0.2, 900]]];
    case 'pc-body': {
      const efficiency =
        hydraulicPower(
          Math.max(...component.flowRating.flow),
          Math.max(...component.flowRating.head),
          TEST_WATER,
        ) / Math.max(1, ...component.powerRating.power);
      return [
        [
          'powerRating',
          'The highest flow at the highest head, as a share of the highest power,',
          figure(efficiency, 'percent'),
          [0.3, 1.3],
        ],
      ];
    }
    default:
      return [];
  }
}

/** Reading a printed curve can put a head out by about this share. */
const READING_ERROR = 0.02;

/** A drooping curve rises before it falls, but one that falls and then rises again has a head mistyped as a rule. */
function dipsIn(component: Component): Fault[] {
  if (component.kind !== 'submersible') return [];
  const { flow, head } = component.rating;
  return head.flatMap((value, row): Fault[] => {
    if (!(value < (1 - READING_ERROR) * Math.min(head[row - 1], head[row + 1]))) return [];
    const [low, at] = [figure(value, 'head'), figure(flow[row], 'flow')].map((one) =>
      showFigure(one, 'metric'),
    );
    const message = `The head dips to ${low} at ${at}, and then rises again. Check the heads there.`;
    return [{ path: 'rating', message }];
  });
}

function priceWarnings({ kind, price }: Component, before?: Component): string[] {
  if (!price && hasOwnPrice(kind) && (!before || before.price))
    return ['It has no price, so a design will use it only where no priced one will do.'];
  if (!price || (price.amount === before?.price?.amount && price.currency === before.price.currency))
    return [];
  const earlier = before?.price?.currency === price.currency ? before.price : undefined;
  const change = earlier ? price.amount / (price.per ?? 1) / (earlier.amount / (earlier.per ?? 1)) : 1;
  return [
    !CURRENCIES.has(price.currency) && `${price.currency} is not a known currency code.`,
    price.amount === 0 && 'The price is zero, so designs will favour it.',
    price.amount > 0 &&
      (change > 5 || change < 0.2) &&
      `The price was ${earlier?.amount} ${price.currency}. Check the decimal mark, and the length that it buys.`,
    !earlier &&
      price.currency !== BASE_CURRENCY &&
      `A calculation that can use it will need an exchange rate for ${price.currency}.`,
  ].filter((warning) => warning !== false);
}

/** What is possible, but more often a slip of a unit. */
export function warningsAbout(component: Component, before?: Component): Fault[] {
  const unusual = checksOf(component).flatMap(([path, what, found, [low, high]]): Fault[] => {
    if (found.value >= low && found.value <= high) return [];
    const [shown, from, to] = [found.value, low, high].map((value) =>
      showFigure({ ...found, value }, 'metric'),
    );
    return [{ path, message: `${what} is ${shown}, where ${from} to ${to} is usual. Check the units.` }];
  });
  return [
    ...unusual,
    ...dipsIn(component),
    ...priceWarnings(component, before).map((message) => ({ path: 'price', message })),
  ];
}
