import type { ReactElement, ReactNode } from 'react';
import { type Call, send } from '../api/send.ts';
import { useAction } from '../state/session.ts';
import { Trouble } from './states.tsx';

interface Props {
  readonly call: Call<Blob>;
  readonly fileName: string;
  readonly isPrimary?: boolean;
  readonly children: ReactNode;
}

/** This is long enough for any browser to have started saving the file. */
const KEEP_FILE_MS = 60_000;

export function saveFile(content: Blob | Uint8Array | string, fileName: string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

export function DownloadButton({ call, fileName, isPrimary, children }: Props): ReactElement {
  const { isBusy, error, run } = useAction();
  const download = (): void => run(async () => saveFile(await send(call), fileName));

  return (
    <>
      <button type="button" className={isPrimary ? 'primary' : undefined} onClick={download}>
        {isBusy ? 'Writing…' : children}
      </button>
      {error && <Trouble>{error.message}</Trouble>}
    </>
  );
}
