import type { ReactElement } from 'react';

interface Props<Content> {
  readonly example: Content;
  readonly blank: Content;
  readonly onFill: (content: Content) => void;
}

export function ExampleButtons<Content>({ example, blank, onFill }: Props<Content>): ReactElement {
  return (
    <>
      <button type="button" onClick={() => onFill(example)}>
        Load an example
      </button>
      <button type="button" onClick={() => onFill(blank)}>
        Clear
      </button>
    </>
  );
}
