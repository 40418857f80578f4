import type { ReactElement } from 'react';
import { toSignificant } from '#numerics';
import { show } from '#presentation';
import { toQuantity } from '#units';
import type { Item } from '../catalog/item.ts';
import { entryOfAmount } from '../form/entry.ts';
import { FieldInput } from '../form/field-input.tsx';
import type { FieldProps } from '../form/field-note.tsx';
import type { Entry } from '../form/field.ts';
import { lengthPath, pipePath, restOfMain } from '../form/main-sections.ts';
import type { Form } from '../form/use-form.ts';
import { MAIN_SECTIONS, mainSectionsIn } from './check-fields.ts';
import { PartOrField } from './part-or-field.tsx';

const BLANK: Entry = { text: '', unit: '' };

/** The last section is cut in two of the same pipe, so the station is still whole. */
function addSection(form: Form, count: number): void {
  const rest = restOfMain(form.readings, count) ?? 0;
  const { length } = MAIN_SECTIONS[count - 1];
  form.set({
    [length.path]: rest > 0 ? entryOfAmount(toSignificant(rest / 2, 2), length, form.reader) : undefined,
    [pipePath(count)]: form.draft[pipePath(count - 1)] ?? BLANK,
  });
}

function removeSection(form: Form, count: number, removed: number): void {
  const changes: Record<string, Entry | undefined> = {};
  for (let index = removed; index < count; index++) {
    changes[pipePath(index)] = form.draft[pipePath(index + 1)];
    changes[lengthPath(index)] = form.draft[lengthPath(index + 1)];
  }
  form.set({ ...changes, [lengthPath(count - 2)]: undefined });
}

interface Props extends Omit<FieldProps, 'field'> {
  readonly items: readonly Item[];
}

/** The main's pipe, or its sections from the wellhead. */
export function MainFields({ items, ...props }: Props): ReactElement {
  const { form } = props;
  const sections = mainSectionsIn(form.draft);
  const count = sections.length;
  const rest = restOfMain(form.readings, count) ?? 0;
  return (
    <div className="main-sections">
      {count === 1 ? (
        <PartOrField field={sections[0].pipe} items={items} {...props} />
      ) : (
        sections.map(({ pipe, length }, index) => (
          <div key={pipe.path} className="fields">
            <PartOrField
              field={index === 0 ? { ...pipe, label: 'Main, section 1, from the wellhead' } : pipe}
              items={items}
              {...props}
            />
            {index < count - 1 ? (
              <FieldInput field={length} {...props} />
            ) : (
              <p className="rest">
                The rest of the way
                {rest > 0 && <b>: {show(toQuantity(rest, 'length', form.reader.units), 5)}</b>}
              </p>
            )}
            <button
              type="button"
              className="small"
              aria-label={`Remove section ${index + 1}`}
              onClick={() => removeSection(form, count, index)}
            >
              Remove
            </button>
          </div>
        ))
      )}
      {count < MAIN_SECTIONS.length && (
        <button type="button" className="small" onClick={() => addSection(form, count)}>
          Add a section of another pipe
        </button>
      )}
    </div>
  );
}
