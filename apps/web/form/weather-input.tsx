import { type ReactElement, useState } from 'react';
import { showUnit } from '#units';
import type { Entry } from './field.ts';
import { errorOf, FieldNote, type FieldProps } from './field-note.tsx';
import { rowEntry } from './row.ts';
import { keepYear } from './weather-store.ts';

/** The file is read here, so that only its figures cross the connection. */
export function WeatherInput(props: FieldProps): ReactElement {
  const { field, form } = props;
  const { path } = field;
  const [said, setSaid] = useState<{ isTrouble: boolean; text: string }>();

  function entryOfMonths(months: readonly string[]): Entry {
    const values = months.map((month) => month.split(' ')[0]);
    return rowEntry(`${values.join('_')} ${showUnit(months[0].split(' ')[1])}`, form.reader.style);
  }

  async function take(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setSaid({ isTrouble: false, text: 'Reading…' });
    try {
      const { readChosenFile } = await import('./weather-file.ts');
      const { latitude, longitude, altitude, hourly, irradiation, airTemperatures, notes } =
        await readChosenFile(file);
      const takesAltitude = altitude !== undefined && !form.draft['site.altitude']?.text;
      form.set({
        [path]: hourly && { text: keepYear(file.name, hourly), unit: '' },
        'site.solar.latitude': { text: String(latitude), unit: '' },
        'site.solar.longitude': { text: String(longitude), unit: '' },
        ...(irradiation && {
          'site.solar.irradiation': entryOfMonths(irradiation),
          'site.solar.airTemperatures': airTemperatures && entryOfMonths(airTemperatures),
        }),
        ...(takesAltitude && { 'site.altitude': { text: altitude, unit: '' } }),
      });
      const taken = [
        ...(irradiation ? ['The file’s twelve means are filled in above.'] : []),
        ...(takesAltitude
          ? [`The altitude is now the file's, ${altitude}. Change it if the site's differs.`]
          : []),
      ];
      setSaid({ isTrouble: false, text: [...taken, ...notes].join(' ') });
    } catch (error) {
      setSaid({ isTrouble: true, text: `${file.name} cannot be used. ${(error as Error).message}` });
    }
    // The input is cleared so that the same file can be chosen again once it is corrected.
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
          accept=".epw,.csv,.json,.txt"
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
