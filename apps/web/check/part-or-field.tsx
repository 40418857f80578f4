import type { ReactElement } from 'react';
import type { Item } from '../catalog/item.ts';
import { FieldInput } from '../form/field-input.tsx';
import type { FieldProps } from '../form/field-note.tsx';
import type { Field } from '../form/field.ts';
import type { PartField } from './check-fields.ts';
import { PartPicker } from './part-picker.tsx';

const isPart = (field: Field): field is PartField => 'offers' in field;

/** A picker of the items that a field offers, or else its usual input. */
export function PartOrField({
  items,
  ...props
}: FieldProps & { readonly items: readonly Item[] }): ReactElement {
  const { field } = props;
  return isPart(field) ? (
    <PartPicker {...props} items={items.filter(field.offers)} />
  ) : (
    <FieldInput {...props} />
  );
}
