import { type ReactElement, type ReactNode, useState } from 'react';
import { type Call, send } from '../state/api.ts';
import { Trouble } from './states.tsx';

interface Props {
  readonly call: Call;
  readonly fileName: string;
  readonly isPrimary?: boolean;
  readonly children: ReactNode;
}

/** Long enough for any browser to have started saving the file. */
const KEEP_FILE_MS = 60_000;

export function saveFile(content: Blob | Uint8Array | string, fileName: string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

export function DownloadButton({ call, fileName, isPrimary, children }: Props): ReactElement {
  const [isBusy, setBusy] = useState(false);
  const [trouble, setTrouble] = useState<string>();

  async function download(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setTrouble(undefined);
    try {
      saveFile(await send(call, (response) => response.blob()), fileName);
    } catch (error) {
      setTrouble((error as Error).message);
    }
    setBusy(false);
  }

  return (
    <>
      <button type="button" className={isPrimary ? 'primary' : undefined} onClick={() => void download()}>
        {isBusy ? 'Writing…' : children}
      </button>
      {trouble && <Trouble>{trouble}</Trouble>}
    </>
  );
}

/** The table that a call answers with, in both formats. */
export function TableDownloads({
  call,
  fileNameOf,
}: {
  readonly call: Call;
  readonly fileNameOf: (format: 'csv' | 'xlsx') => string;
}): ReactElement[] {
  return (['csv', 'xlsx'] as const).map((format) => (
    <DownloadButton
      key={format}
      call={{ ...call, path: `${call.path}&format=${format}` }}
      fileName={fileNameOf(format)}
    >
      Table as {format.toUpperCase()}
    </DownloadButton>
  ));
}
