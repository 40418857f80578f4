import type { ReactElement } from 'react';
import { Figures } from '../parts/facts.tsx';
import type { Source } from './source.ts';
import type { StationStart } from './station-start.ts';

interface Props {
  readonly start: StationStart;
  readonly source: Source;
  readonly onChange: (source: Source) => void;
}

/** What came over from the station. Tables that were typed for something else are replaced only on request. */
export function FromStation({ start, source, onChange }: Props): ReactElement {
  return (
    <section className="card summary" aria-label="From the station">
      <Figures facts={start.facts} />
      {source.station === start.source.station ? (
        !source.file && (
          <p className="muted">
            Give the village’s elevation and the pipe’s length, and press “Size the pipes”. For more tap
            stands, add rows and share out the demand and the taps.
          </p>
        )
      ) : (
        <div className="notice warn" role="status">
          <span>The network below was not started from this station.</span>
          <button type="button" onClick={() => onChange(start.source)}>
            Replace it with this station’s
          </button>
        </div>
      )}
    </section>
  );
}
