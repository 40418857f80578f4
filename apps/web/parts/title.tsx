import type { ReactElement, ReactNode } from 'react';

export interface Back {
  readonly label: string;
  readonly address: string;
}

interface Props {
  readonly heading: string;
  readonly lead?: ReactNode;
  /** The list or page that this one was opened from. */
  readonly back?: Back;
  readonly children?: ReactNode;
}

export function BackLink({ label, address }: Back): ReactElement {
  return (
    <a className="back" href={address}>
      {label}
    </a>
  );
}

export function Title({ heading, lead, back, children }: Props): ReactElement {
  return (
    <>
      {back && <BackLink {...back} />}
      <div className="title">
        <div>
          <h1>{heading}</h1>
          {lead && <p>{lead}</p>}
        </div>
        {children && <div className="actions">{children}</div>}
      </div>
    </>
  );
}
