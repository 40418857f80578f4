import { type ReactElement, type ReactNode, useRef } from 'react';

interface Props {
  readonly accept: string;
  readonly isPrimary?: boolean;
  readonly onChoose: (file: File) => void;
  readonly children: ReactNode;
}

export function FileButton({ accept, isPrimary, onChoose, children }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        className={isPrimary ? 'primary' : undefined}
        onClick={() => input.current?.click()}
      >
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.[0]) onChoose(target.files[0]);
          // The input is cleared so that the same file can be chosen again once it is corrected.
          target.value = '';
        }}
      />
    </>
  );
}
