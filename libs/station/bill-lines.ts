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
import { pressureOf } from '#hydraulics';
import { figure, KILOWATT, type Metres, MILLIMETRE, say, type Seconds } from '#units';
import type { Conditions } from './conditions.ts';
import type { ReliefValve } from './relief-valves.ts';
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

export function mainLines(pipe: Pipe, length: Metres, conditions: Conditions): BillLine[] {
  const { economics } = conditions;
  const headworksPrice =
    economics.headworksPrice + (economics.headworksPricePerMillimetre * pipe.internalDiameter) / MILLIMETRE;
  const headworks = 'Headworks: well cap, check valve, gate valve, meter and gauge';
  const trench = say`Trenching and laying, ${figure(length, 'length')}`;
  return [
    allowanceLine('headworks', headworks, headworksPrice, economics.surfaceLife),
    pipeLine('main', pipe, length, conditions),
    allowanceLine('trench', trench, economics.trenchPrice * length, economics.mainLife, true),
  ];
}

export function submersibleLines(
  pump: Submersible,
  starter: Starter | undefined,
  { economics, exchange }: Conditions,
): BillLine[] {
  const panelPrice = economics.panelPrice + (economics.panelPricePerKilowatt * pump.motorPower) / KILOWATT;
  const panel = say`Control panel for a ${figure(pump.motorPower, 'electricPower')} motor, with overload and dry-run protection`;
  const lines = [
    componentLine('pump', pump, economics.pumpLife, exchange),
    allowanceLine('control-panel', panel, panelPrice, economics.surfaceLife),
  ];
  if (starter === 'soft') {
    lines.push(
      allowanceLine('soft-starter', 'Soft starter', economics.softStarterPrice, economics.surfaceLife),
    );
  }
  return lines;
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

export function reliefValveLine(
  { distance, setting, side }: ReliefValve,
  { economics, water }: Conditions,
): BillLine {
  const where =
    distance === 0
      ? side
        ? `${side} the throttle`
        : 'at the wellhead'
      : say`${figure(distance, 'length')} along the main`;
  const description = say`Relief valve ${where}, open by ${figure(pressureOf(setting, water), 'pressure')}`;
  return allowanceLine('relief-valve', description, economics.reliefValvePrice, economics.surfaceLife);
}

export function combinationLines({ body, drivehead }: PcCombination, conditions: Conditions): BillLine[] {
  const { economics, exchange } = conditions;
  return [
    componentLine('pump', body, economics.pumpLife, exchange),
    componentLine('drivehead', drivehead, economics.surfaceLife, exchange),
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

export function supplyWorksLine(burnsDiesel: boolean, { economics }: Conditions): BillLine {
  return burnsDiesel
    ? allowanceLine(
        'engine-house',
        'Plinth, shelter and fuel store',
        economics.engineHousePrice,
        economics.mainLife,
        true,
      )
    : allowanceLine(
        'grid-connection',
        'Grid connection and meter',
        economics.gridConnectionPrice,
        economics.mainLife,
        true,
      );
}
