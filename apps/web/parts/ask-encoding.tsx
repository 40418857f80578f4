import { type ReactElement, useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { decodeText, isInCodePage, transcode } from '#contracts';

const ENCODINGS = {
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1256': 'Arabic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};
const SAMPLE_LENGTH = 40;

interface Reading {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly sample: string;
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function readingsOf(file: Uint8Array): Reading[] {
  return Object.entries(ENCODINGS).flatMap(([encoding, name]) => {
    const bytes = attempt(() => transcode(file, encoding));
    if (!bytes) return [];
    const words = decodeText(bytes).match(/[^\s,;]*\P{ASCII}[^\s,;]*/gu) ?? [];
    return {
      name,
      bytes,
      sample: [...new Set(words.slice(0, SAMPLE_LENGTH))].join(' ').slice(0, SAMPLE_LENGTH),
    };
  });
}

function EncodingDialog(props: {
  readings: Reading[];
  onAnswer: (bytes?: Uint8Array) => void;
}): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="card" aria-label="Which reads rightly?" onClose={() => props.onAnswer()}>
      <div className="title">
        <h2>Which reads rightly?</h2>
        <button type="button" onClick={() => props.onAnswer()}>
          Close
        </button>
      </div>
      <p>The file does not say how its letters are stored. These are some of its words, read in each way.</p>
      <div className="encodings">
        {props.readings.map(({ name, bytes, sample }) => (
          <button key={name} type="button" onClick={() => props.onAnswer(bytes)}>
            <bdi>{sample}</bdi> <small>{name}</small>
          </button>
        ))}
      </div>
    </dialog>
  );
}

/** Reads a file, and asks the user if its encoding is unclear. With no answer, the bytes stay as they are. */
export async function bytesOfChosen(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!isInCodePage(bytes) || attempt(() => decodeText(bytes)) !== undefined) return bytes;
  const holder = document.body.appendChild(document.createElement('div'));
  const root = createRoot(holder);
  const answer = await new Promise<Uint8Array | undefined>((resolve) =>
    root.render(<EncodingDialog readings={readingsOf(bytes)} onAnswer={resolve} />),
  );
  root.unmount();
  holder.remove();
  return answer ? new Uint8Array(answer) : bytes;
}
