import type { ReactElement } from 'react';
import { networkFileName, reportFileName, type ReportKind } from '#presentation';
import { DownloadButton } from '../parts/download-button.tsx';
import type { Call } from '../state/api.ts';
import { usePreferences } from '../state/preferences.ts';

interface Props {
  /** A request to report on, or else the place of a saved result in the API. */
  readonly body?: object;
  readonly base?: string;
  /** Its rank, where the body is a design request. */
  readonly option?: number;
  readonly name?: string;
}

export function Downloads({ body, base = 'v1/reports', option, name }: Props): ReactElement {
  const { units } = usePreferences();
  const fileOf = (kind: ReportKind): { call: Call; fileName: string } => ({
    call: { path: `${base}/${kind}?units=${units}&option=${option ?? ''}`, body },
    fileName: reportFileName(kind, name),
  });
  return (
    <>
      {body && (
        <DownloadButton
          call={{ path: `${base}/inp?option=${option ?? ''}`, body }}
          fileName={networkFileName('inp', name, 'station')}
        >
          EPANET file
        </DownloadButton>
      )}
      <DownloadButton {...fileOf('bill')}>Bill as XLSX</DownloadButton>
      <DownloadButton {...fileOf('proposal')} isPrimary>
        Proposal as PDF
      </DownloadButton>
    </>
  );
}
