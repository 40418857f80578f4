import type { ReactElement } from 'react';
import type { CurvesResponse } from '#contracts';
import { basisOf, componentCharts, describeValue, type Fact, inWords, KIND_LABELS } from '#presentation';
import { showNumber } from '#units';
import { ComponentActions, ComponentHistory } from '../admin/component-admin.tsx';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { Charts } from '../parts/charts.tsx';
import { Facts, Illustrative } from '../parts/facts.tsx';
import { Awaiting } from '../parts/states.tsx';
import { Table } from '../parts/table.tsx';
import { BackLink, Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { useSession } from '../state/session.ts';
import { priceOf } from './describe-item.ts';
import type { Item } from './item.ts';

interface Rating {
  readonly units: Readonly<Record<string, string>>;
  readonly points: readonly Readonly<Record<string, number>>[];
}

const PARTS = ['body', 'column', 'drivehead', 'pipe', 'shaft'];

function RatingTable({
  name,
  rating: { units, points },
}: {
  readonly name: string;
  readonly rating: Rating;
}): ReactElement {
  const columns = Object.entries(units).map(([column, unit]) => ({
    heading: `${inWords(column)}, ${unit}`,
    cell: (point: Rating['points'][number]) => showNumber(point[column], 4),
    isNumber: true,
  }));
  return (
    <details className="card fold">
      <summary>
        <span className="fold-title">{inWords(name)}</span>{' '}
        <span className="preview">{points.length} points</span>
      </summary>
      <Table label={inWords(name)} columns={columns} rows={points} />
    </details>
  );
}

function Details({ item, curves }: { readonly item: Item; readonly curves?: CurvesResponse }): ReactElement {
  const preferences = usePreferences();
  const { linkTo } = preferences;
  const account = useSession()?.account;
  const isLatest = useRoute().params.key === item.key;
  const { kind, key, revision, retired, name, manufacturer, provenance = {}, price, ...own } = item;
  const members = Object.entries<unknown>(own);
  const ratings = members.filter((member): member is [string, Rating] => 'points' in Object(member[1]));
  const parts = members.filter(
    (member): member is [string, string] => PARTS.includes(member[0]) && typeof member[1] === 'string',
  );
  const figures = members.filter((member) => ![...ratings, ...parts].some(([other]) => other === member[0]));
  const origin: Fact[] = [
    { label: 'Basis', value: basisOf(provenance) },
    { label: 'Source', value: provenance.source ?? 'Not given.' },
    { label: 'Price', value: `${priceOf(item, preferences)}${price?.basis ? ` (${price.basis})` : ''}` },
    { label: 'Key', value: `${key}, revision ${revision}` },
  ];
  return (
    <>
      <Title
        heading={name || key}
        lead={
          <>
            {[KIND_LABELS[kind], manufacturer].filter(Boolean).join(' · ')}{' '}
            {provenance.basis === 'illustrative' && <Illustrative />}{' '}
            {retired && <span className="tag warn">retired</span>}
          </>
        }
      >
        {!isLatest && (
          <a className="button" href={linkTo('component', { key })}>
            Latest revision
          </a>
        )}
        {isLatest && account?.role === 'administrator' && <ComponentActions item={item} />}
      </Title>
      <div className="pair">
        <section className="card">
          <h2>Specification</h2>
          <Facts
            facts={figures.map(([member, value]) => ({
              label: inWords(member),
              value: describeValue(value),
            }))}
          />
          <dl className="facts">
            {parts.map(([role, part]) => (
              <div key={role}>
                <dt>{inWords(role)}</dt>
                <dd>
                  <a href={linkTo('component', { key: part })}>{part}</a>
                </dd>
              </div>
            ))}
          </dl>
        </section>
        <section className="card">
          <h2>Provenance</h2>
          <Facts facts={origin} />
        </section>
      </div>
      {curves && <Charts charts={componentCharts(curves)} />}
      {ratings.map(([member, rating]) => (
        <RatingTable key={member} name={member} rating={rating} />
      ))}
      {account && <ComponentHistory item={item} />}
    </>
  );
}

export default function ComponentPage(): ReactElement {
  const { params } = useRoute();
  const { units, linkTo } = usePreferences();
  const item = useAnswer(api.component(params.key, units));
  const curves = useAnswer(api.curves(params.key, units));
  return (
    <>
      <BackLink label="All components" address={linkTo('catalog', { kind: item.answer?.kind ?? '' })} />
      {item.answer ? <Details item={item.answer} curves={curves.answer} /> : <Title heading="Component" />}
      <Awaiting reply={item.answer ? curves : item} loading="Loading…" />
    </>
  );
}
