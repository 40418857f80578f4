import { type ReactElement, useState } from 'react';
import { OUTPUT_NAMES, type SweepResponse } from '#contracts';
import {
  columnHeading,
  inWords,
  leastSentence,
  limitSentences,
  noteOfRow,
  showCell,
  sweepChart,
  sweepFileName,
} from '#presentation';
import { api } from '../api/client.ts';
import { Charts } from '../parts/charts.tsx';
import { DownloadButton } from '../parts/download-button.tsx';
import { LongTable } from '../parts/long-table.tsx';
import type { Column } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';

const MOST_LIMITS = 12;

function isShownAtFirst(name: string, { least }: SweepResponse): boolean {
  const isFormula = !OUTPUT_NAMES.some((output) => output === name);
  return isFormula || name === 'flow' || name === (least?.output ?? 'energyPerVolume');
}

export function SweepResults({
  sweep,
  request,
}: {
  readonly sweep: SweepResponse;
  readonly request: object;
}): ReactElement {
  const { units } = usePreferences();
  const [toggled, setToggled] = useState<readonly string[]>([]);
  const isShown = (name: string): boolean => isShownAtFirst(name, sweep) !== toggled.includes(name);
  const toggle = (name: string): void =>
    setToggled(toggled.includes(name) ? toggled.filter((other) => other !== name) : [...toggled, name]);
  const shown = sweep.outputs.flatMap(({ name }, index) => (isShown(name) ? index : []));
  const limits = limitSentences(sweep);
  const columns: Column<SweepResponse['rows'][number]>[] = [
    ...sweep.inputs.map((input, index): (typeof columns)[number] => ({
      heading: columnHeading(input),
      cell: ({ inputs }) => showCell(inputs[index]),
      isNumber: true,
    })),
    ...shown.map((index): (typeof columns)[number] => ({
      heading: columnHeading(sweep.outputs[index]),
      cell: ({ outputs }) => showCell(outputs[index], '', 3),
      isNumber: true,
    })),
    {
      heading: 'Verdict',
      cell: ({ verdict, failures }, row) =>
        verdict === 'fail' ? (
          <span className="tag fail">{failures.map(inWords).join(', ')}</span>
        ) : row === sweep.least?.row ? (
          <span className="tag pass">{noteOfRow(sweep, row)}</span>
        ) : (
          noteOfRow(sweep, row) || 'Passes'
        ),
    },
  ];
  return (
    <>
      <div className="title results-title">
        <h2>Results</h2>
        <div className="actions">
          {(['csv', 'xlsx'] as const).map((format) => (
            <DownloadButton
              key={format}
              call={api.sweepTable(request, units, format)}
              fileName={sweepFileName(format, sweep.name)}
            >
              Table as {format.toUpperCase()}
            </DownloadButton>
          ))}
        </div>
      </div>
      <div className="card">
        <p className="spaced">
          <b>{leastSentence(sweep)}</b>
        </p>
        {limits.length === 0 && <p>No rule fails in this range.</p>}
        {limits.slice(0, MOST_LIMITS).map(({ lead, detail }) => (
          <p key={lead} className="spaced">
            {lead} <span className="muted">{detail}</span>
          </p>
        ))}
        {limits.length > MOST_LIMITS && (
          <p className="muted">The XLSX file has {limits.length - MOST_LIMITS} more limits.</p>
        )}
      </div>
      <details className="card fold">
        <summary>
          <span className="fold-title">Results to show</span>{' '}
          <span className="preview">The files hold all {sweep.outputs.length}.</span>
        </summary>
        {sweep.outputs.map(({ name, label }, index) => (
          <label key={index} className="tick">
            <input type="checkbox" checked={isShown(name)} onChange={() => toggle(name)} /> {label}{' '}
            {name !== label && <code>{name}</code>}
          </label>
        ))}
      </details>
      <Charts charts={shown.map((index) => sweepChart(sweep, index))} />
      <LongTable
        label="Sweep"
        note="A cable, generator or tank that the check leaves blank is chosen again for each row."
        columns={columns}
        rows={sweep.rows}
        pageSize={25}
      />
    </>
  );
}
