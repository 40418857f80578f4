import { isRecord } from '#contracts';
import { sumOf } from '#numerics';
import { MEASURES, QuantityError, readQuantity } from '#units';

// A main's sections repeat its first pipe and its length, so they must follow when either is varied.

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

/** NaN for what cannot be read, which is left for the check to refuse. */
function metresOf(given: unknown): number {
  try {
    const text = isRecord(given) ? `${String(given.value)} ${String(given.unit)}` : String(given);
    return readQuantity(text, MEASURES.length.dimension);
  } catch (error) {
    if (error instanceof QuantityError) return NaN;
    throw error;
  }
}

const lengthOfMain = (check: unknown): number => metresOf(fieldsOf(fieldsOf(check).delivery).length);

function sectionsOf(check: unknown): Fields[] {
  const { mainSections } = fieldsOf(fieldsOf(check).equipment);
  return Array.isArray(mainSections) ? mainSections.map(fieldsOf) : [];
}

/** The sections that are not varied share what is left of the main, in their old proportions. */
function refitted(original: unknown, varied: unknown, isVaried: (field: string) => boolean): Fields[] {
  const sections = sectionsOf(varied);
  const isFixed = (section: Fields): boolean =>
    isVaried(`equipment.mainSections.${sections.indexOf(section)}.length`);
  if (!isVaried('delivery.length') && !sections.some(isFixed)) return sections;
  const total = (some: readonly Fields[]): number => sumOf(some, ({ length }) => metresOf(length));
  // Sections that did not add up to the main before still do not, so that the check says so.
  const whole = (total(sectionsOf(original)) * lengthOfMain(varied)) / lengthOfMain(original);
  const scale = (whole - total(sections.filter(isFixed))) / total(sections.filter((one) => !isFixed(one)));
  if (!(scale > 0 && scale < Infinity)) return sections;
  return sections.map((section) =>
    isFixed(section)
      ? section
      : { ...section, length: { value: scale * metresOf(section.length), unit: 'm' } },
  );
}

/** `varied` is the `original` check with a value set at each of `inputs`. */
export function withSectionsFollowing(
  original: unknown,
  varied: unknown,
  inputs: readonly string[],
): unknown {
  if (sectionsOf(original).length === 0 || sectionsOf(varied).length === 0) return varied;
  const isVaried = (field: string): boolean => inputs.some((input) => `${input}.`.startsWith(`${field}.`));
  const { main, mainSections, ...others } = fieldsOf(fieldsOf(varied).equipment);
  const withMain = (pipes: Fields): Fields => ({ ...fieldsOf(varied), equipment: { ...others, ...pipes } });
  if (inputs.includes('equipment.main')) return withMain({ main });
  const [first, ...rest] = refitted(original, varied, isVaried);
  if (isVaried('equipment.main'))
    return withMain({ main, mainSections: [{ ...first, pipe: main }, ...rest] });
  return withMain({
    main: isVaried('equipment.mainSections.0.pipe') ? first.pipe : main,
    mainSections: [first, ...rest],
  });
}
