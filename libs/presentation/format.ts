import { type Quantity, showNumber, showQuantity } from '#units';

// Figures are written one way for every reader: a decimal point, and spaces between thousands.

const NO_BREAK_SPACE = '\u00a0';

export function grouped(digits: string): string {
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, NO_BREAK_SPACE));
}

export function counted(count: number, noun: string): string {
  return `${grouped(String(count))} ${noun}${count === 1 ? '' : 's'}`;
}

/** To three significant digits, which is all that a borehole test supports. */
export function show({ value, unit }: Quantity, digits = 3): string {
  const text = showQuantity(value, unit, digits);
  return (Math.abs(value) >= 10_000 ? grouped(text) : text).replace(' ', NO_BREAK_SPACE);
}

export function showValue(value: Quantity | number | string | boolean, digits = 3): string {
  if (typeof value === 'object') return show(value, digits);
  return typeof value === 'number' ? showNumber(value, digits) : String(value);
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** With a decimal, for a share that is judged against a few percent. */
export function finePercent(share: number): string {
  return `${share > 0 && share < 0.001 ? 'under 0.1' : Number((share * 100).toFixed(1))}%`;
}

/** To two significant digits. */
export function showRoughly({ value, unit }: Quantity): string {
  return show({ value: Number(value.toPrecision(2)), unit });
}

/** For a bill, whose lines must add up. */
export function wholeMoney(amount: number): string {
  return grouped(String(Math.round(amount)));
}

/** For a total that rests on estimates. */
export function roughMoney(amount: number): string {
  return wholeMoney(Number(amount.toPrecision(3)));
}

export function unitCost(amount: number | null): string {
  if (amount === null) return 'none';
  return amount >= 0.1 && amount < 10 ? amount.toFixed(2) : grouped(showNumber(amount, amount < 1 ? 2 : 3));
}

/** "shaftPower" and "engine-overload" as words. */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .replaceAll('-', ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** With m³/h beside L/s, since borehole reports use it. */
export function showFlow(flow: Quantity, digits = 3): string {
  const hourly = flow.unit === 'L/s' ? ` (${show({ value: flow.value * 3.6, unit: 'm3/h' }, digits)})` : '';
  return show(flow, digits) + hourly;
}
