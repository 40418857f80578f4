import type { ReactElement } from 'react';
import type { Catalog } from '#contracts';
import { last, leastBy, unitsToCover, unitsWithin } from '#numerics';
import { STOCK_PULLEYS } from '#station';
import { RPM } from '#units';
import type { Item } from '../catalog/item.ts';
import { entryOfAmount } from '../form/entry.ts';
import { FieldInput } from '../form/field-input.tsx';
import type { FieldProps } from '../form/field-note.tsx';
import { ENGINE, ENGINE_SPEED, equipmentFieldsIn, MAIN, PUMP_PULLEY } from './check-fields.ts';
import { MainFields } from './main-fields.tsx';
import { PartOrField } from './part-or-field.tsx';

const SPEED_STEP = 10 * RPM;

/** A typed field with a slider under it, which moves through the usual values. */
function SlidingField({ stops, ...props }: FieldProps & { readonly stops: readonly number[] }): ReactElement {
  const { field, form } = props;
  const reading = form.readings.get(field.path);
  const nearest = leastBy(stops, (stop) => Math.abs(stop - (reading?.amount ?? 0)));
  return (
    <div className="sliding">
      <FieldInput {...props} />
      <input
        type="range"
        aria-label={`Adjust the ${field.label.toLowerCase()}`}
        aria-valuetext={reading?.understood}
        disabled={stops.length < 2}
        max={Math.max(1, stops.length - 1)}
        value={nearest === undefined ? 0 : stops.indexOf(nearest)}
        onChange={({ target }) =>
          form.set({ [field.path]: entryOfAmount(stops[Number(target.value)], field, form.reader) })
        }
      />
    </div>
  );
}

function speedsOf(engineKey: string, catalog: Catalog): number[] {
  const rated = catalog.all('engine').find(({ key }) => key === engineKey)?.rating.speed;
  if (!rated) return [];
  const first = unitsToCover(rated[0], SPEED_STEP);
  return Array.from(
    { length: unitsWithin(last(rated), SPEED_STEP) - first + 1 },
    (_, step) => (first + step) * SPEED_STEP,
  );
}

interface Props extends Omit<FieldProps, 'field'> {
  readonly items: readonly Item[];
  readonly catalog: Catalog;
}

export function EquipmentFields({ items, catalog, ...rest }: Props): ReactElement {
  const { draft } = rest.form;
  return (
    <div className="fields">
      {equipmentFieldsIn(draft).map((field) => {
        const props = { field, ...rest };
        if (field === MAIN) return <MainFields key={field.path} {...rest} items={items} />;
        if (field === ENGINE_SPEED)
          return (
            <SlidingField
              key={field.path}
              {...props}
              stops={speedsOf(draft[ENGINE.path]?.text ?? '', catalog)}
            />
          );
        if (field === PUMP_PULLEY) return <SlidingField key={field.path} {...props} stops={STOCK_PULLEYS} />;
        return <PartOrField key={field.path} {...props} items={items} />;
      })}
    </div>
  );
}
