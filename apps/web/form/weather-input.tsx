import { type ReactElement, useState } from 'react';
import { errorOf, FieldNote, type FieldProps } from './field-note.tsx';
import { keepYear } from './weather-store.ts';

/** The file is read here, so that only its year of figures crosses the connection. */
export function WeatherInput(props: FieldProps): ReactElement {
  const { field, form } = props;
  const { path } = field;
  const [said, setSaid] = useState<{ isTrouble: boolean; text: string }>();

  async function take(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setSaid({ isTrouble: false, text: 'Reading…' });
    try {
      const { readChosenFile } = await import('./weather-file.ts');
      const { latitude, longitude, hourly, notes } = await readChosenFile(file);
      form.set({
        [path]: { text: keepYear(file.name, hourly), unit: '' },
        'site.solar.latitude': { text: String(latitude), unit: '' },
        'site.solar.longitude': { text: String(longitude), unit: '' },
      });
      setSaid({ isTrouble: false, text: notes.join(' ') });
    } catch (error) {
      setSaid({ isTrouble: true, text: `${file.name} cannot be used. ${(error as Error).message}` });
    }
    // So that the same file can be chosen again once it is mended.
    input.value = '';
  }

  function remove(): void {
    form.set({ [path]: undefined });
    setSaid(undefined);
  }

  return (
    <div className="field wide weather">
      <label htmlFor={path}>{field.label}</label>
      <div className="actions">
        <input
          id={path}
          type="file"
          accept=".epw,.csv,.txt"
          onChange={({ target }) => void take(target)}
          aria-invalid={!!errorOf(props)}
          aria-describedby={`${path}-note`}
        />
        {form.draft[path] && (
          <button type="button" onClick={remove}>
            Remove the file
          </button>
        )}
      </div>
      <div>
        <FieldNote {...props} />
        {said && (
          <div
            className={said.isTrouble ? 'field-note field-error' : 'field-note'}
            role={said.isTrouble ? 'alert' : 'status'}
          >
            {said.text}
          </div>
        )}
      </div>
    </div>
  );
}
