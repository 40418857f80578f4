import type { ReactElement } from 'react';
import type { ProfilePoint } from '#hydraulics';
import { clamp } from '#numerics';
import { show } from '#presentation';
import { BOREHOLE_DEFAULTS } from '#station';
import { type Measure, toQuantity } from '#units';
import type { RangesReading } from './depth-ranges.ts';
import type { ProfileReading } from './profile.ts';
import type { Form } from './use-form.ts';

const WELLHEAD = { x: 140, y: 128 };
const TANK_X = 352;
const BOTTOM = 336;
const HALF_BORE = 11;
/** How far the tank's floor is drawn below its inlet. */
const TANK_DEPTH = 26;

interface DimensionProps {
  readonly x: number;
  readonly from: number;
  readonly to: number;
  readonly lines: readonly [name: string, value: string];
  readonly side: 'left' | 'right';
  readonly labelY?: number;
  readonly isActive: boolean;
}

/** An upright dimension line, with a dot where it is measured from and an arrow where it ends. */
function Dimension({
  x,
  from,
  to,
  lines,
  side,
  labelY = (from + to) / 2,
  isActive,
}: DimensionProps): ReactElement {
  const back = to > from ? -6 : 6;
  const textX = x + (side === 'left' ? -7 : 7);
  return (
    <g className={isActive ? 'dimension active' : 'dimension'}>
      <path d={`M${x} ${from}V${to}M${x - 3.5} ${to + back}L${x} ${to}L${x + 3.5} ${to + back}`} />
      <circle cx={x} cy={from} r={2.5} />
      <text y={labelY - 3} textAnchor={side === 'left' ? 'end' : 'start'}>
        <tspan x={textX}>{lines[0]}</tspan>
        <tspan x={textX} dy="1.1em" className="value">
          {lines[1]}
        </tspan>
      </text>
    </g>
  );
}

/** A tower is drawn tall enough to see, and stands no lower than the wellhead unless it must. */
function footOf(inletY: number, scale: number, rise: number, tower: number | undefined): number {
  const floorY = inletY + TANK_DEPTH;
  if (tower === undefined) return Math.max(floorY + 4, Math.min(WELLHEAD.y, floorY + 20));
  if (tower <= 0) return floorY;
  const lowest = WELLHEAD.y + clamp((tower - rise) * scale, 0, 26);
  return Math.max(floorY + 20, Math.min(lowest, floorY + tower * scale));
}

/** The tank's two legs, which are braced on a tower. */
function standPath(floorY: number, footY: number, isTower: boolean): string {
  const [left, right] = [TANK_X + 10, TANK_X + 38];
  const bays = isTower ? Math.ceil((footY - floorY) / 24) : 0;
  const braces = Array.from({ length: bays }, (_, bay) => {
    const [top, foot] = [bay, bay + 1].map((level) => floorY + ((footY - floorY) * level) / bays);
    return `M${left} ${top}L${right} ${foot}M${right} ${top}L${left} ${foot}`;
  });
  return `M${left} ${footY}V${floorY}M${right} ${footY}V${floorY}${braces.join('')}`;
}

/** The levels are moved apart to be read, so any other depth is drawn between the two that it lies between. */
function yOfDepth(depth: number, levels: readonly (readonly [depth: number, y: number])[]): number {
  const next = levels.findIndex(([level]) => level > depth);
  if (next <= 0) return next === 0 ? WELLHEAD.y : BOTTOM;
  const [[upper, upperY], [lower, lowerY]] = [levels[next - 1], levels[next]];
  return upperY + ((lowerY - upperY) * (depth - upper)) / (lower - upper);
}

/** The main's line on the page, from the wellhead to the foot of the tank, and the height of the inlet. */
function groundOf(
  profile: readonly ProfilePoint[],
  length: number,
  rise: number,
  tower: number | undefined,
): { path: string; footY: number; inletY: number } {
  const heights = [rise, ...profile.map(({ elevation }) => elevation)];
  const scale = Math.min(76 / Math.max(20, ...heights), 26 / Math.max(1e-6, -Math.min(0, ...heights)));
  const inletY = WELLHEAD.y - rise * scale;
  const footY = footOf(inletY, scale, rise, tower);
  const span = TANK_X - WELLHEAD.x - 24;
  const points = profile
    .filter(({ distance }) => distance > 0 && distance < length)
    .map(
      ({ distance, elevation }) =>
        `L${WELLHEAD.x + 24 + (span * distance) / length} ${WELLHEAD.y - elevation * scale}`,
    );
  return { path: `H${WELLHEAD.x + 24}${points.join('')}L${TANK_X} ${footY}`, footY, inletY };
}

/** The sketch follows the form's values, roughly to scale, and marks the one that is being edited. */
export function Sketch({ form }: { readonly form: Form }): ReactElement {
  const { readings, active = '', reader } = form;
  const amount = (path: string): number | undefined => readings.get(path)?.amount;
  const shown = (value: number | undefined, measure: Measure = 'length'): string =>
    value === undefined ? '' : show(toQuantity(value, measure, reader.units), 4);
  const testPath = `borehole.tests.${/^borehole\.tests\.(\d)/.exec(active)?.[1] ?? 0}.drawdown`;
  const pumpPath = readings.has('pumpDepth') || active === 'pumpDepth' ? 'pumpDepth' : 'equipment.pumpDepth';
  const isSeasonal = active === 'borehole.seasonalDrop';
  const [level, depth, pumpDepth] = [
    amount('borehole.staticLevel'),
    amount('borehole.depth'),
    amount(pumpPath),
  ];
  const fall = isSeasonal ? (amount(active) ?? BOREHOLE_DEFAULTS.seasonalDrop.value) : amount(testPath);
  const [length, rise] = [amount('delivery.length'), amount('delivery.rise')];

  const tower = amount('storage.towerHeight');
  const screens = (readings.get('borehole.screens') as RangesReading | undefined)?.ranges ?? [];
  const [screenTop, screenFoot] = [Math.min(...screens.flat()), Math.max(0, ...screens.flat())];

  const pumping = (level ?? 30) + (fall ?? 10);
  const bottom = Math.max(1, depth ?? Math.max(1.6 * Math.max(pumping, pumpDepth ?? 0), 1.05 * screenFoot));
  const scale = (BOTTOM - WELLHEAD.y) / bottom;
  const restY = clamp(WELLHEAD.y + (level ?? 30) * scale, WELLHEAD.y + 44, BOTTOM - 70);
  const fallY = clamp(restY + (fall ?? 10) * scale, restY + 16, BOTTOM - 40);
  const yOf = (down: number): number =>
    yOfDepth(down, [
      [0, WELLHEAD.y],
      [level ?? 30, restY],
      [pumping, fallY],
      [bottom, BOTTOM],
    ]);
  // Until its depth is given, the pump is drawn above the screens, where there is water to cover it.
  const aboveScreensY = yOf(screenTop) - 16;
  const usualY = aboveScreensY < fallY + 6 ? fallY + 26 : Math.min(fallY + 26, aboveScreensY);
  const pumpY = clamp(pumpDepth === undefined ? usualY : yOf(pumpDepth), WELLHEAD.y + 20, BOTTOM - 16);
  const profile = (readings.get('delivery.profile') as ProfileReading | undefined)?.points ?? [];
  const { path, footY, inletY } = groundOf(profile, length ?? Infinity, rise ?? 15, tower);
  const { x, y } = WELLHEAD;
  const marked = (name: string, ...paths: string[]): string =>
    paths.includes(active) ? `${name} active` : name;

  return (
    <svg
      className="sketch"
      viewBox="0 0 484 364"
      role="img"
      aria-label="Sketch of the site. Levels and depths are measured down from the wellhead, and heights up from it."
    >
      <path className="earth" d={`M-500 ${y}${path}H1000V364H-500Z`} />
      <path className="datum" d={`M-500 ${y}H1000`} />
      <rect
        className={marked('bore', 'borehole.casingDiameter')}
        x={x - HALF_BORE}
        y={y}
        width={2 * HALF_BORE}
        height={BOTTOM - y}
      />
      <rect
        className="water resting"
        x={x - HALF_BORE + 1}
        y={restY}
        width={2 * HALF_BORE - 2}
        height={fallY - restY}
      />
      <rect
        className="water"
        x={x - HALF_BORE + 1}
        y={fallY}
        width={2 * HALF_BORE - 2}
        height={BOTTOM - fallY - 1}
      />
      <path className="datum" d={`M${x - 30} ${restY}H${x + 34}M${x} ${fallY}H${x + 34}M4 ${BOTTOM}H${x}`} />
      {screens.map(([top, foot], index) => (
        <path
          key={index}
          className={marked('screen', 'borehole.screens')}
          d={[x - HALF_BORE, x + HALF_BORE].map((wall) => `M${wall} ${yOf(top)}V${yOf(foot)}`).join('')}
        />
      ))}
      {screens.length > 0 && (
        <g className={marked('dimension', 'borehole.screens')}>
          <text x={x + 22} y={clamp(yOf(screenFoot), Math.max(fallY, pumpY) + 20, BOTTOM)}>
            {screens.length === 1 ? 'Screen' : 'Screens'}{' '}
            <tspan className="value">
              {shown(screenTop)} to {shown(screenFoot)}
            </tspan>
          </text>
        </g>
      )}
      <path
        className={marked('stand', 'storage.towerHeight')}
        d={standPath(inletY + TANK_DEPTH, footY, !!tower)}
      />
      {(!!tower || active === 'storage.towerHeight') && (
        <Dimension
          x={TANK_X - 10}
          from={footY}
          to={inletY + TANK_DEPTH}
          side="left"
          lines={['Tower', shown(tower)]}
          labelY={Math.min(footY, y) - 22}
          isActive={active === 'storage.towerHeight'}
        />
      )}
      <rect
        className={marked('tank', 'demand.population', 'demand.dailyVolume', 'storage.days')}
        x={TANK_X + 6}
        y={inletY - 4}
        width={36}
        height={30}
        rx={3}
      />
      <path
        className={marked('pipe', `borehole.tests.${testPath.split('.')[2]}.flow`, 'borehole.safeYield')}
        d={`M${x} ${pumpY}V${y}`}
      />
      <path
        className={marked('pipe', 'delivery.length', 'delivery.profile')}
        d={`M${x} ${y}${path}V${inletY}h6`}
      />
      <rect className="pump" x={x - 6} y={pumpY - 6} width={12} height={20} rx={2} />
      <rect className="pump" x={x - 15} y={y - 5} width={30} height={6} rx={1} />
      <text className="name" x={x} y={y - 12} textAnchor="middle">
        Wellhead
      </text>
      <text className="name" x={TANK_X + 24} y={inletY + 15} textAnchor="middle">
        Tank
      </text>
      <g className={marked('dimension', 'delivery.length')}>
        <path d={`M${x} 34H${TANK_X}m-6 -3.5l6 3.5l-6 3.5`} />
        <circle cx={x} cy={34} r={2.5} />
        <text x={(x + TANK_X) / 2} y={25} textAnchor="middle">
          Distance <tspan className="value">{shown(length)}</tspan>
        </text>
      </g>
      <path className="datum" d={`M${TANK_X + 42} ${inletY}h14`} />
      <Dimension
        x={TANK_X + 52}
        from={y}
        to={inletY}
        side="right"
        lines={['Height', shown(rise)]}
        labelY={Math.min(y - 18, (y + inletY) / 2)}
        isActive={active === 'delivery.rise'}
      />
      <Dimension
        x={x - 24}
        from={y}
        to={restY}
        side="left"
        lines={['Water at rest', shown(level)]}
        isActive={active === 'borehole.staticLevel'}
      />
      <Dimension
        x={x + 28}
        from={restY}
        to={fallY}
        side="right"
        lines={[isSeasonal ? 'Dry-season drop' : 'Drawdown', shown(fall)]}
        isActive={isSeasonal || active === testPath}
      />
      <Dimension
        x={10}
        from={y}
        to={BOTTOM}
        side="right"
        labelY={BOTTOM - 26}
        lines={['Depth', shown(depth)]}
        isActive={active === 'borehole.depth'}
      />
      {(pumpDepth !== undefined || active === pumpPath) && (
        <>
          <path className="datum" d={`M${x} ${pumpY}H${x + 156}`} />
          <Dimension
            x={x + 150}
            from={y}
            to={pumpY}
            side="right"
            labelY={Math.max(y + 44, pumpY - 16)}
            lines={['Pump depth', shown(pumpDepth)]}
            isActive={active === pumpPath}
          />
        </>
      )}
      <g className={marked('dimension', 'borehole.casingDiameter')}>
        <text x={x} y={BOTTOM + 17} textAnchor="middle">
          Casing{' '}
          <tspan className="value">
            {shown(amount('borehole.casingDiameter') ?? BOREHOLE_DEFAULTS.casingDiameter.value, 'diameter')}
          </tspan>
        </text>
      </g>
    </svg>
  );
}
