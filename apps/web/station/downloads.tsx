import type { ReactElement } from 'react';
import { networkFileName, reportFileName, type ReportKind } from '#presentation';
import { api, type ResultId } from '../api/client.ts';
import type { Call } from '../api/send.ts';
import { DownloadButton } from '../parts/download-button.tsx';
import { usePreferences } from '../state/preferences.ts';

interface Props {
  /** The reports are of a request, or of a saved result. */
  readonly of: { readonly request: object } | { readonly saved: ResultId };
  /** The option's rank, where the request or the result is a design. */
  readonly option?: number;
  readonly name?: string;
}

export function Downloads({ of, option, name }: Props): ReactElement {
  const { units } = usePreferences();
  const fileOf = (kind: ReportKind): { call: Call<Blob>; fileName: string } => ({
    call:
      'saved' in of
        ? api.savedReport(of.saved, kind, units, option)
        : api.report(kind, of.request, option, units),
    fileName: reportFileName(kind, name),
  });
  return (
    <>
      {'request' in of && (
        <DownloadButton
          call={api.report('inp', of.request, option)}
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
