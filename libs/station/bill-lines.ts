import {
  allowanceLine,
  type BillLine,
  componentLine,
  type Cut,
  DAYS_A_YEAR,
  lengthLine,
  type Years,
} from '#economics';
import {
  type Cable,
  type Engine,
  type Generator,
  isCoiled,
  type PcColumn,
  type PcCombination,
  type Pipe,
  type Submersible,
} from '#equipment';
import { figure, KILOWATT, type Metres, MILLIMETRE, say, type Seconds } from '#units';
import type { Conditions } from './conditions.ts';
import type { Starter } from './request.ts';

// Each function prices what one choice brings with it, so that a search can cost the choices apart.

export function pipeLine(
  item: 'main' | 'riser',
  pipe: Pipe,
  needed: Metres,
  { economics, exchange }: Conditions,
): BillLine {
  const cut: Cut = { needed, unitLength: pipe.unitLength, unit: isCoiled(pipe) ? 'coil' : 'length' };
  return lengthLine(item, pipe, cut, item === 'main' ? economics.mainLife : economics.downholeLife, exchange);
}

/** A plastic riser can part, so the pump also hangs on a wire. */
export function riserLines(pipe: Pipe, depth: Metres, conditions: Conditions): BillLine[] {
  const riser = pipeLine('riser', pipe, depth, conditions);
  if (pipe.material === 'steel') return [riser];
  const { safetyWirePrice, downholeLife } = conditions.economics;
  const description = 'Stainless safety wire for the pump, with its clamps';
  const wire = allowanceLine('safety-wire', description, safetyWirePrice * depth, downholeLife);
  return [riser, { ...wire, unit: 'run', length: depth }];
}

export function dryRunLine(description: string, { economics }: Conditions): BillLine {
  return allowanceLine(
    'dry-run-protection',
    description,
    economics.dryRunProtectionPrice,
    economics.surfaceLife,
  );
}

export function motorProtectionLines(conditions: Conditions): BillLine[] {
  const { lightningProtectionPrice, surfaceLife } = conditions.economics;
  const lightning = 'Lightning protection and earthing: surge arresters, earth rod and bonding';
  return [
    dryRunLine('Dry-run protection: a level probe above the pump, with its relay', conditions),
    allowanceLine('lightning-protection', lightning, lightningProtectionPrice, surfaceLife),
  ];
}

export function submersibleLines(
  pump: Submersible,
  starter: Starter | undefined,
  conditions: Conditions,
): BillLine[] {
  const { economics, exchange } = conditions;
  const panelPrice = economics.panelPrice + (economics.panelPricePerKilowatt * pump.motorPower) / KILOWATT;
  const panel = say`Control panel for a ${figure(pump.motorPower, 'electricPower')} motor, with overload protection`;
  const lines = [
    componentLine('pump', pump, economics.pumpLife, exchange),
    allowanceLine('control-panel', panel, panelPrice, economics.surfaceLife),
    ...motorProtectionLines(conditions),
  ];
  return starter === 'soft' ? [...lines, softStarterLine(conditions)] : lines;
}

export function softStarterLine({ economics }: Conditions): BillLine {
  return allowanceLine('soft-starter', 'Soft starter', economics.softStarterPrice, economics.surfaceLife);
}

export function speedDriveLine({ motorPower }: Submersible, { economics }: Conditions): BillLine {
  const price = economics.speedDrivePrice + (economics.speedDrivePricePerKilowatt * motorPower) / KILOWATT;
  return allowanceLine('speed-drive', 'Variable-speed drive', price, economics.inverterLife);
}

export function regulatingValveLine(kv: number, { economics }: Conditions): BillLine {
  return allowanceLine(
    'throttle',
    `Regulating valve at the wellhead, Kv ${kv}`,
    economics.regulatingValvePrice,
    economics.surfaceLife,
  );
}

export function cableLine(cable: Cable, length: Metres, { economics, exchange }: Conditions): BillLine {
  const cut: Cut = { needed: length, unitLength: length, unit: 'run' };
  return lengthLine('cable', cable, cut, economics.downholeLife, exchange);
}

export function sleeveLine({ economics }: Conditions): BillLine {
  return allowanceLine('sleeve', 'Cooling sleeve for the motor', economics.sleevePrice, economics.pumpLife);
}

export function combinationLines({ body, drivehead }: PcCombination, conditions: Conditions): BillLine[] {
  const { economics, exchange } = conditions;
  return [
    componentLine('pump', body, economics.pumpLife, exchange),
    componentLine('drivehead', drivehead, economics.surfaceLife, exchange),
    dryRunLine('Dry-run protection: a flow switch that stops the engine', conditions),
  ];
}

/** A column's price includes its pipe and shaft. */
export function columnLine(column: PcColumn, depth: Metres, { economics, exchange }: Conditions): BillLine {
  const cut: Cut = { needed: depth, unitLength: column.unitLength, unit: 'length' };
  return lengthLine('column', column, cut, economics.downholeLife, exchange);
}

export function beltDriveLine(pumpPulley: Metres, { economics }: Conditions): BillLine {
  const price = economics.beltDrivePrice + (economics.pulleyPricePerMillimetre * pumpPulley) / MILLIMETRE;
  const description = say`Belts, guard and a ${figure(pumpPulley, 'diameter')} pump pulley`;
  return allowanceLine('belt-drive', description, price, economics.beltDriveLife);
}

/** A diesel wears by its running hours. */
export function dieselLife(dailyTime: Seconds, { economics }: Conditions): Years {
  return economics.engineLife / (dailyTime * DAYS_A_YEAR);
}

export function dieselLine(
  item: 'engine' | 'generator',
  machine: Engine | Generator,
  dailyTime: Seconds,
  conditions: Conditions,
): BillLine {
  const { economics, exchange } = conditions;
  return componentLine(item, machine, dieselLife(dailyTime, conditions), exchange, economics.servicingShare);
}

export function repeated(lines: BillLine[], times = 1): BillLine[] {
  if (times === 1) return lines;
  return lines.map((line) => ({
    ...line,
    quantity: times * line.quantity,
    length: line.length && times * line.length,
  }));
}
