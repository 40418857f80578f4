import type { ReactElement, ReactNode } from 'react';

export function Title({
  heading,
  lead,
  children,
}: {
  readonly heading: string;
  readonly lead?: ReactNode;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <div className="title">
      <div>
        <h1>{heading}</h1>
        {lead && <p>{lead}</p>}
      </div>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}
