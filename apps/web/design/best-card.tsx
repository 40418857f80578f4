import type { ReactElement } from 'react';
import {
  dailyUse,
  equipmentFacts,
  type Option,
  reliabilityOf,
  roughMoney,
  show,
  SUPPLY_LABELS,
  unitCost,
} from '#presentation';
import { Facts, Figures } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { OptionNotes } from './option-notes.tsx';

type Warnings = Option['result']['findings'];

/** Illustrative ratings are marked where they stand, and the site's warnings stand above the cards. */
function warningsOf({ result }: Option, ofSite: Warnings): Warnings {
  return result.findings.filter(
    ({ code, message }) =>
      !['unverified-data', 'yield-unknown', 'drawdown-unknown', 'implausible-input'].includes(code) &&
      !ofSite.some((said) => said.message === message),
  );
}

export function BestCard({
  option,
  address,
  isCheapest,
  siteWarnings,
}: {
  readonly option: Option;
  readonly address: string;
  readonly isCheapest: boolean;
  readonly siteWarnings: Warnings;
}): ReactElement {
  const { result, supply } = option;
  const { economics, operatingPoint, daily, solar } = result;
  const figures = [
    { label: 'Capital', value: roughMoney(economics.capitalCost) },
    { label: 'A year', value: roughMoney(economics.yearlyCost) },
    { label: 'Per m³', value: unitCost(economics.costPerCubicMetre) },
  ];
  const running = solar
    ? {
        label: 'Water',
        value: `${reliabilityOf(solar)}${solar.generatorHours ? `: ${show(solar.generatorHours)} a year` : ''}`,
      }
    : {
        label: 'Each day',
        value: `${show(daily.hours)}${operatingPoint ? ` at ${show(operatingPoint.flow)}` : ''}, using ${dailyUse(result)}`,
      };
  return (
    <article className={`card best ${supply}`}>
      <h3>
        {SUPPLY_LABELS[supply]} {isCheapest && <span className="tag pass">Cheapest</span>}
      </h3>
      <Figures facts={figures} />
      <Facts facts={[...equipmentFacts(result), running]} />
      <OptionNotes option={option} opens="relaxed" />
      {supply === 'grid' && <p className="muted">Only if a power line already reaches the site.</p>}
      <Findings findings={warningsOf(option, siteWarnings)} />
      <a
        className="button"
        href={address}
        aria-label={`Charts, bill and PDF for the ${SUPPLY_LABELS[supply].toLowerCase()} option`}
      >
        Charts, bill and PDF
      </a>
    </article>
  );
}
