import { type SheetRow } from '#formats';
import { type Quantity, quoted } from '#units';
import { has, layoutKindOf } from './read-header.ts';
import { type Header } from './header.ts';
import { isNone } from './read-values.ts';
import { type Group, identityOf, type Reading, textUnder } from './reading.ts';
import { hasValue, type SharedValues, valuesOf } from './shared-values.ts';
import { headerFor, suppliesOf } from './supply-columns.ts';
import { phasesIn, printedSupply, type Supply, type Voltage } from './supply-words.ts';
import { suitsVolts, voltagesFor } from './voltages.ts';

/** The rows of one component, or of one curve's several, and what the titles above them say. */
export interface TitledRows {
  readonly rows: SheetRow[];
  readonly titled: SharedValues;
  /** A caption between the rows has started another supply than that of the headings. */
  readonly isCaptioned?: boolean;
}

export interface SettledGroup extends Group, TitledRows {
  readonly phases: unknown;
  /** Why the settings must give its voltage. */
  readonly question?: string;
  /** How a voltage that is no plain figure was read. */
  readonly note?: string;
  /** Its voltage is a setting's or a title's, which was not said to be for so many phases. */
  readonly isVoltageLoose?: boolean;
}

const shown = ({ value, unit }: Quantity): string => `${value} ${unit}`;
const voltagesOf = (values: SharedValues): Voltage[] => (values.get('voltage') as Voltage[]) ?? [];

/** With the one voltage that is for these phases, or null where that leaves several. */
function narrowed(values: SharedValues, phases: unknown): Map<string, unknown> {
  const result = new Map(values);
  const found = voltagesFor(phases, voltagesOf(values));
  if (found.length === 0) result.delete('voltage');
  else result.set('voltage', found.length === 1 ? found[0] : null);
  return result;
}

/** What a row says of its supply by the headings that it has a cell under. */
function headedSupplies({ cells }: SheetRow, { columns }: Header): Supply[] {
  return columns.flatMap(({ field, supply, index }) =>
    field && supply && (cells[index] ?? '') !== '' && !isNone(cells[index]) ? supply : [],
  );
}

/** A row's cell comes first, then its headings, the settings and the titles. The settings choose among several. */
function settle(
  { rows, titled }: TitledRows,
  header: Header,
  reading: Reading,
  headed?: Supply,
): SettledGroup {
  const [cell = '', phasesCell = ''] = ['voltage', 'phases'].map((field) =>
    rows.map((row) => textUnder(field, row, header)).find(Boolean),
  );
  const inCell = printedSupply(cell);
  const said = [headed, inCell].flatMap((supply) => (supply ? [...valuesOf(supply)] : []));
  const own = new Map(said.filter(([path, value]) => path !== 'voltage' && value !== null));
  const phases =
    (Number(phasesCell) || phasesIn(phasesCell)[0]) ??
    [own, reading.shared, titled].map((values) => values.get('phases')).find(Boolean);
  const [shared, stated] = [reading.shared, titled].map((values) => narrowed(values, phases));
  for (const [path, value] of said) if (value === null) stated.set(path, null);
  const ofPhases = headerFor(
    typeof phases === 'number' ? { phases: [phases], voltages: [], frequencies: [] } : undefined,
    header,
  );

  const inHeadings = headed?.voltages.length
    ? headed.voltages
    : headedSupplies(rows[0], ofPhases).flatMap(({ voltages }) => voltages);
  const printed = inCell?.voltages ?? (cell === '' ? inHeadings : []);
  const fitting = voltagesFor(phases, printed);
  const choices = fitting.length > 0 ? fitting : voltagesFor(undefined, printed);
  const setting = shared.get('voltage') as Quantity | null | undefined;
  const isChosen = choices.length > 1 && !!setting && choices.some((one) => suitsVolts(one, setting));
  if (choices.length === 1 || isChosen) own.set('voltage', isChosen ? setting : choices[0]);

  const voltage = (own.get('voltage') ?? setting ?? stated.get('voltage')) as Quantity | null | undefined;
  const isTaken = isChosen || (choices.length === 0 && cell === '' && !!voltage);
  const open = setting === null && cell === '' && choices.length === 0;
  const among = (open ? voltagesFor(phases, voltagesOf(reading.shared)) : choices).map(shown).join(' or ');
  return {
    rows,
    titled,
    own,
    shared,
    stated,
    phases,
    header:
      voltage && (cell === '' || inCell)
        ? headerFor({ phases: [], voltages: [voltage], frequencies: [] }, ofPhases)
        : ofPhases,
    question:
      open || (choices.length > 1 && !isChosen)
        ? `The motor at ${reading.table.placeOf(rows[0])} may run on ${among}. Give the one that it will be wired for.`
        : undefined,
    note:
      own.has('voltage') && (inCell || isChosen)
        ? `The voltage ${inCell ? quoted(cell) : among} is taken as ${shown(voltage as Quantity)}.`
        : undefined,
    isVoltageLoose: isTaken && !voltagesOf(setting ? reading.shared : titled).some((one) => one.phases),
  };
}

/** Gives each supply that a curve is printed for its own component, and settles its phases and voltage. */
export function withSupplies(curves: readonly TitledRows[], reading: Reading): SettledGroup[] {
  const { header } = reading;
  const supplies = suppliesOf(header).map((supply) => ({ supply, header: headerFor(supply, header) }));
  const unheaded = {
    ...header,
    columns: header.columns.map((column) =>
      column.field === 'name' ? { ...column, supply: undefined } : column,
    ),
  };
  const hasMotor = !header.kind || has(header, 'kind') || hasValue(layoutKindOf(header.kind), 'voltage');
  return curves.flatMap((curve) => {
    const [row] = curve.rows;
    if (curve.isCaptioned && supplies.length === 1 && hasMotor)
      return settle(curve, unheaded, reading, { ...supplies[0].supply, phases: [], voltages: [] });
    // A blank or a dash under one supply's headings says that it is not made.
    const made = supplies.filter(
      (one) =>
        identityOf(row, one.header) !== '' &&
        headedSupplies(row, one.header).some(({ phases }) => String(phases) === String(one.supply.phases)),
    );
    // Its model may stand in a column that the settings pass over.
    const isPassedOver = header.columns.some(
      ({ field, supply, index }) => field === null && supply && (row.cells[index] ?? '') !== '',
    );
    if (made.length === 0 && isPassedOver && identityOf(row, header) === '') return [];
    const some = made.length > 0 ? made : [{ supply: undefined, header }];
    return some.map((one) =>
      hasMotor
        ? settle(curve, one.header, reading, one.supply)
        : {
            ...curve,
            header: one.header,
            own: new Map(),
            shared: reading.shared,
            stated: curve.titled,
            phases: one.supply?.phases[0],
          },
    );
  });
}

/** Why the settings must say more of the voltage, if they must. */
export function voltageQuestion(groups: readonly SettledGroup[], reading: Reading): string | undefined {
  const { table, header } = reading;
  const areBoth = (some: readonly SettledGroup[]): boolean =>
    [1, 3].every((count) => some.some(({ phases }) => phases === count));
  const isSideBySide = suppliesOf(header).length > 1 && header.kind !== 'prices';
  const unsure = groups.filter(
    ({ isVoltageLoose, header: ownHeader, own, shared, stated }) =>
      isVoltageLoose ||
      (!has(ownHeader, 'voltage') && ![own, shared, stated].some((values) => values.get('voltage'))),
  );
  const question = groups.find((group) => group.question)?.question;
  if (!isSideBySide || !areBoth(unsure)) return question;
  return `The table at ${table.placeOf(table.row)} has single-phase and three-phase models, and no voltage for each. Give them as in "1~ 230 V, 3~ 400 V".`;
}
