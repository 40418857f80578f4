import { MEASURES } from '#units';

/** JSON that JSON.stringify cannot write travels as text with this mark. */
const raw = (json) => `\u{f0000}${json}\u{f0000}`;

export const jsonOf = (value) =>
  (JSON.stringify(value) ?? '').replace(/"\u{f0000}([^\u{f0000}]*)\u{f0000}"/gu, (_, json) =>
    JSON.parse(`"${json}"`),
  );

// None spells a word that is looked for in answers, which may repeat what they were sent.
export const ODD_TEXTS = [
  ...[
    '',
    ' ',
    'x',
    '\0',
    'a\0b',
    '\ud800',
    'a\udfffb',
    '\u202e',
    '\r\nX-Odd: 1',
    '💧',
    'İß',
    '\ufeff',
    '\uffff',
  ],
  ...[
    '__proto__',
    'constructor',
    'toString',
    'length',
    '%',
    '%00',
    '"',
    "'; --",
    '\\',
    '<a>&',
    '=1+1',
    '$&',
    '.',
    '../..',
  ],
  ...[
    '0',
    '-1',
    '1e999',
    '2147483648',
    '9007199254740993',
    '0x10',
    '1,200 m',
    '1e308 km',
    '5e-324 m',
    '1/0 in',
    '24:00',
  ],
  ...[
    'a@0',
    'a@999999999999',
    'null',
    '[]',
    '{}',
    'x'.repeat(81),
    '💧'.repeat(100),
    'ﷺ'.repeat(99),
    '9'.repeat(400),
    'x '.repeat(1500),
  ],
];

const ODD_NUMBERS = [
  0,
  -1,
  0.5,
  1,
  2,
  2 ** 31,
  2 ** 53,
  1e308,
  -1e308,
  5e-324,
  1e-9,
  raw('-0'),
  raw('1e999'),
];

const ODD_SHAPES = [
  ...[
    null,
    true,
    false,
    [],
    [[]],
    [null],
    [{}],
    {},
    { value: 1 },
    { value: 1e308, unit: 'km' },
    { length: 1e9 },
  ],
  ...[{ toString: 1, valueOf: 1 }, { unreadJson: [49] }, Array(700).fill(0), 'x'.repeat(40_000)],
  ...['{"__proto__":{"kind":"pipe"}}', '{"constructor":{"prototype":1}}', '{"a":1,"a":2}'].map(raw),
  ...[15, 20_000].map((depth) => raw('['.repeat(depth) + ']'.repeat(depth))),
];

export const oddValue = (dice) => dice.pick(dice.pick([ODD_TEXTS, ODD_NUMBERS, ODD_SHAPES]));

const UNITS = Object.values(MEASURES).map(({ metric }) => metric.symbol);
const FACTORS = [0, -1, 1e-300, 1e-6, 0.01, 0.1, 0.5, 2, 10, 1e3, 1e9];
const LEADING_NUMBER = /^-?\d+(\.\d+)?(?= )/;

const isObject = (value) => typeof value === 'object' && value !== null;
const set = (owner, name, value) =>
  Object.defineProperty(owner, name, { value, enumerable: true, writable: true, configurable: true });

function scaled(value, dice) {
  if (typeof value === 'number') return value * dice.pick(FACTORS);
  return value.replace(LEADING_NUMBER, (number) => String(number * dice.pick(FACTORS)));
}

const isScalable = (value) =>
  typeof value === 'number' || (typeof value === 'string' && LEADING_NUMBER.test(value));

/** Makes and spoils values by the schemas of an OpenAPI document. `samples` are sound bodies, whose values it borrows. */
export function valuesFor(document, samples) {
  const seen = new Map();
  JSON.stringify(samples, (name, value) => {
    if (!isObject(value)) seen.set(name, [...new Set([...(seen.get(name) ?? []), value])]);
    return value;
  });

  const resolved = (schema = {}) =>
    schema.$ref ? resolved(document.components.schemas[schema.$ref.split('/').at(-1)]) : schema;
  const formsOf = (schema) => {
    const { anyOf, oneOf = anyOf } = resolved(schema);
    return oneOf ? oneOf.flatMap(formsOf) : [resolved(schema)];
  };

  function textFor(schema, name, dice) {
    const known = [...(schema.examples ?? []), ...(seen.get(name) ?? [])].filter(
      (text) => typeof text === 'string',
    );
    if (known.length === 0 && dice.chance(0.5)) return `${dice.pick([0, 1, 30])} ${dice.pick(UNITS)}`;
    if (known.length === 0 || dice.chance(0.1)) return dice.pick(ODD_TEXTS);
    return dice.chance(0.3) ? scaled(dice.pick(known), dice) : dice.pick(known);
  }

  function numberFor({ type, minimum = 0, maximum = 1000 }, dice) {
    const number = dice.pick([minimum, maximum, minimum + dice.share() * Math.min(maximum - minimum, 10)]);
    return type === 'integer' ? Math.round(number) : number;
  }

  /** Mostly what the schema allows, and often at the edge of that. */
  function generated(given, dice, name = '', depth = 0) {
    const forms = formsOf(given);
    // A quantity's examples say which units it takes, and stand beside its forms.
    const schema = {
      examples: resolved(given).examples,
      ...(dice.chance(0.7) && forms[0].type === 'string' ? forms[0] : dice.pick(forms)),
    };
    if ('const' in schema) return schema.const;
    if (schema.enum) return dice.pick(schema.enum);
    if (depth > 8) return null;
    switch ([schema.type].flat()[0]) {
      case 'string':
        return textFor(schema, name, dice);
      case 'number':
      case 'integer':
        return numberFor(schema, dice);
      case 'boolean':
        return dice.chance(0.5);
      case 'array': {
        const length = Math.min((schema.minItems ?? 0) + dice.below(3), schema.maxItems ?? 30, 30);
        return Array.from({ length }, () => generated(schema.items, dice, name, depth + 1));
      }
      case 'object': {
        const { properties = {}, required = [], additionalProperties } = schema;
        const names = Object.keys(properties);
        const odds = Math.min(0.4, 1.5 / names.length);
        const chosen = names.filter((field) => required.includes(field) || dice.chance(odds));
        const value = Object.fromEntries(
          chosen.map((field) => [field, generated(properties[field], dice, field, depth + 1)]),
        );
        if (!isObject(additionalProperties)) return value;
        const key = dice.pick(['KES', 'USD', 'Fork', dice.pick(ODD_TEXTS)]);
        return set(value, key, generated(additionalProperties, dice, key, depth + 1));
      }
      default:
        return oddValue(dice);
    }
  }

  /** Every place in a value, with those that its schema allows and it leaves out. */
  function placesIn(owner, schema) {
    if (!isObject(owner)) return [];
    const fits = ({ type, properties = {} }) =>
      Array.isArray(owner)
        ? type === 'array'
        : type === 'object' &&
          Object.entries(owner).every(
            ([name, value]) => name in properties && (properties[name].const ?? value) === value,
          );
    // A check within a sweep or a saved result is only "an object" there, so its schema is found by its fields.
    const named = () =>
      Object.values(document.components.schemas).find((other) => other.required?.length > 2 && fits(other));
    const form = formsOf(schema).find(fits) ?? named() ?? {};
    const names = Array.isArray(owner)
      ? Object.keys(owner).slice(0, 4)
      : Object.keys({ ...form.properties, ...owner });
    return names.flatMap((name) => {
      const place = {
        owner,
        name,
        schema: form.items ?? (Object.hasOwn(form.properties ?? {}, name) ? form.properties[name] : {}),
      };
      return [place, ...placesIn(owner[name], place.schema)];
    });
  }

  /** A copy with a few changes. Half are ones that the schema allows, which get past it to the engine. */
  function mutated(value, schema, dice) {
    const root = { body: structuredClone(value) };
    for (let changes = dice.pick([1, 1, 1, 2, 3]); changes > 0; changes--) {
      const places = placesIn(root, { type: 'object', properties: { body: schema } });
      const given = places.filter(({ owner, name }) => owner[name] !== undefined);
      const figures = given.filter(({ owner, name }) => isScalable(owner[name]));
      const change = (among, to) => {
        const place = dice.pick(among.length > 0 ? among : places);
        set(place.owner, place.name, structuredClone(to(place.owner[place.name], place)));
      };
      const byItsSchema = (_, place) => generated(place.schema, dice, place.name);
      dice.pick([
        () => change(places, byItsSchema),
        () => change(places, byItsSchema),
        () => change(given.slice(1), byItsSchema),
        () => change(figures, (old) => (isScalable(old) ? scaled(old, dice) : 0)),
        () => change(figures, (old) => (isScalable(old) ? scaled(old, dice) : 0)),
        () => change(given, () => oddValue(dice)),
        () => change(places, () => oddValue(dice)),
        () =>
          change(
            given.filter(({ owner, name }) => typeof owner[name] === 'string'),
            () => dice.pick(ODD_TEXTS),
          ),
        () =>
          change(given, (old) =>
            Array.isArray(old) ? dice.pick([[...old, ...old], old.toReversed(), old.slice(1)]) : undefined,
          ),
        () => set(dice.pick(places.slice(1))?.owner ?? root, dice.pick(ODD_TEXTS), oddValue(dice)),
      ])();
    }
    return root.body;
  }

  return { generated, mutated };
}
