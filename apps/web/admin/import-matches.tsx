import type { ReactElement } from 'react';
import type { ImportReport } from '#contracts';
import { Options } from '../form/field-input.tsx';
import { LongTable } from '../parts/long-table.tsx';
import type { Column } from '../parts/table.tsx';
import type { StepProps } from './import-step.ts';

type Match = ImportReport['matches'][number];

const UNDECIDED = '?';

export function ImportMatches({ preview: { matches }, settings, onChange }: StepProps): ReactElement | null {
  if (matches.length === 0) return null;
  const chosen = new Map(Object.entries(settings.matches ?? {}));
  const isOpen = ({ item, status }: Match): boolean => status === 'doubtful' && !chosen.has(item);
  const choose = (entries: [string, string | null][]): void =>
    onChange({ ...settings, matches: { ...settings.matches, ...Object.fromEntries(entries) } });
  const open = matches.filter(isOpen);
  const count = (wanted: Match['status']): number => matches.filter(({ status }) => status === wanted).length;
  // A row stays where it is once it is decided.
  const rank = ({ status, candidates }: Match): number =>
    candidates.length === 0 ? 2 : Number(status === 'sure');

  const columns: Column<Match>[] = [
    { heading: 'In the list', cell: ({ item }) => item },
    {
      heading: 'In the catalog',
      cell(match) {
        const { item, key, candidates } = match;
        if (candidates.length === 0)
          return (
            <div className="control">
              <input
                aria-label={`Key of ${item}`}
                placeholder="Left out, unless you type its key"
                value={chosen.get(item) ?? ''}
                maxLength={80}
                autoComplete="off"
                spellCheck={false}
                onChange={({ target }) => choose([[item, target.value.trim() || null]])}
              />
            </div>
          );
        return (
          <div className="control">
            <select
              aria-label={`What ${item} is`}
              aria-invalid={isOpen(match)}
              value={isOpen(match) ? UNDECIDED : ((chosen.has(item) ? chosen.get(item) : key) ?? '')}
              onChange={({ target }) => choose([[item, target.value || null]])}
            >
              {isOpen(match) && (
                <option value={UNDECIDED} disabled>
                  Is it {candidates[0].name}?
                </option>
              )}
              <Options
                choices={[
                  ...candidates.map((candidate) => ({ value: candidate.key, label: candidate.name })),
                  { value: '', label: 'Leave it out' },
                ]}
              />
            </select>
          </div>
        );
      },
    },
  ];
  return (
    <section className="matches">
      <div className="toolbar">
        <h3>What each price is for</h3>
        {open.length > 0 && (
          <button type="button" onClick={() => choose(open.map(({ item }) => [item, null]))}>
            Leave out the {open.length} in doubt
          </button>
        )}
      </div>
      <LongTable
        label="Matches"
        note={`${count('sure')} sure, ${open.length} in doubt, ${count('none')} not in the catalog.`}
        columns={columns}
        rows={matches.toSorted((first, second) => rank(first) - rank(second))}
        pageSize={25}
      />
    </section>
  );
}
