import { useCombobox } from 'downshift';
import { type ReactElement, useState } from 'react';
import { matchesWords } from '#contracts';
import type { Item } from '../catalog/item.ts';
import { errorOf, FieldNote, type FieldProps } from '../form/field-note.tsx';
import { Illustrative } from '../parts/facts.tsx';

const MOST_SHOWN = 200;

const nameOf = (item: Item | null): string => (item ? item.name || item.key : '');

/** A searchable list of catalog components. */
export function PartPicker({
  items,
  ...props
}: FieldProps & { readonly items: readonly Item[] }): ReactElement {
  const {
    field: { path, label, isRequired },
    form,
  } = props;
  const key = form.draft[path]?.text ?? '';
  const selectedItem = items.find((item) => item.key === key) ?? null;
  // The query is undefined until something is typed, so that opening the list shows all of it.
  const [query, setQuery] = useState<string>();
  const shown = items.filter((item) => matchesWords(item, query ?? '')).slice(0, MOST_SHOWN);
  const choose = (item: Item | null): void => form.set({ [path]: { text: item?.key ?? '', unit: '' } });

  const { isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox({
    id: path,
    inputId: path,
    items: shown,
    selectedItem,
    inputValue: query ?? (nameOf(selectedItem) || key),
    itemToString: nameOf,
    stateReducer(state, { type, changes }) {
      // Escape closes the list, and never takes away what was chosen.
      if (type === useCombobox.stateChangeTypes.InputKeyDownEscape)
        return { ...changes, selectedItem: state.selectedItem };
      return type === useCombobox.stateChangeTypes.InputChange && changes.inputValue
        ? { ...changes, highlightedIndex: 0 }
        : changes;
    },
    onSelectedItemChange: (changes) => choose(changes.selectedItem),
    onIsOpenChange(changes) {
      if (changes.isOpen) return;
      if (query === '' && changes.selectedItem === selectedItem) choose(null);
      setQuery(undefined);
    },
  });

  return (
    <div className="field wide picker">
      <label {...getLabelProps()}>{label}</label>
      <div className="control">
        <input
          {...getInputProps({
            placeholder: 'Search the catalog',
            spellCheck: false,
            onChange: (event) => setQuery((event.target as HTMLInputElement).value),
            onFocus: (event) => (event.target as HTMLInputElement).select(),
            'aria-invalid': !!errorOf(props),
            'aria-required': isRequired,
            'aria-describedby': `${path}-note`,
          })}
        />
      </div>
      <ul {...getMenuProps()} hidden={!isOpen || shown.length === 0}>
        {isOpen &&
          shown.map((item, index) => (
            <li
              key={item.key}
              {...getItemProps({ item, index })}
              className={index === highlightedIndex ? 'highlighted' : undefined}
            >
              {nameOf(item)} {item.provenance?.basis === 'illustrative' && <Illustrative />}
            </li>
          ))}
      </ul>
      {isOpen && shown.length === 0 ? (
        <div className="field-note" role="status">
          Nothing in the catalog matches.
        </div>
      ) : (
        <FieldNote {...props} />
      )}
    </div>
  );
}
