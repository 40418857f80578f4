import type { ReactElement } from 'react';
import type { CheckResponse } from '#contracts';
import { showArrayPower, type Fact, percent, roughMoney, show, unitCost } from '#presentation';
import { Figures } from '../parts/facts.tsx';
import { Verdict } from '../parts/verdict.tsx';

export function runningFigures({ operatingPoint: point, daily, solar }: CheckResponse): Fact[] {
  if (!point) return [{ label: 'Flow', value: 'no operating point' }];
  if (solar) {
    return [
      { label: 'Array', value: showArrayPower(solar) },
      { label: 'Best flow', value: show(point.flow) },
      { label: 'A mean day', value: show(daily.volume) },
      ...(solar.dailyDemand ? [{ label: 'Days short', value: String(solar.daysShort) }] : []),
    ];
  }
  const supply = point.fuelRate
    ? [
        { label: 'Load', value: percent(point.engineLoad ?? 0) },
        { label: 'Fuel', value: show(point.fuelRate) },
      ]
    : [{ label: 'Power', value: show(point.electricPower ?? point.shaftPower) }];
  return [
    { label: 'Flow', value: show(point.flow) },
    { label: 'Head', value: show(point.head) },
    ...supply,
    { label: 'A day', value: show(daily.hours) },
  ];
}

export function StationSummary({ result }: { readonly result: CheckResponse }): ReactElement {
  const { currency, capitalCost, costPerCubicMetre } = result.economics;
  const costs = [
    { label: `Capital, ${currency}`, value: roughMoney(capitalCost) },
    { label: `Per m³, ${currency}`, value: unitCost(costPerCubicMetre) },
  ];
  return (
    <div className="card summary">
      <Verdict result={result} />
      <Figures facts={[...runningFigures(result), ...costs]} />
    </div>
  );
}
