import {
  dcCurveAt,
  type DcPump,
  ratingAtSpeed,
  type Submersible,
  TEST_WATER,
  variableAcPump,
  variableDcPump,
  type VariablePump,
} from '#equipment';
import { hydraulicPower } from '#hydraulics';
import { last, memoizeBriefly, memoizeWithin, nearlyEqual } from '#numerics';
import type { CubicMetresPerSecond, Metres, Ratio, Watts } from '#units';
import type { Conditions } from '../../conditions.ts';
import type { SolarPump } from '../../request.ts';

const variablePumpsOf = memoizeWithin(({ parameters }: Conditions) =>
  memoizeBriefly((pump: SolarPump) =>
    pump.kind === 'dc-pump'
      ? variableDcPump(pump.rating)
      : variableAcPump(pump.rating, parameters.minimumSpeed),
  ),
);

export function variablePumpOf(pump: SolarPump, conditions: Conditions): VariablePump {
  return variablePumpsOf(conditions)(pump);
}

/** A DC pump's tables give only the motor's input. */
export function dcShaftPower(
  flow: CubicMetresPerSecond,
  head: Metres,
  input: Watts,
  { parameters }: Conditions,
): Watts {
  return Math.max(input * parameters.dcMotorEfficiency, hydraulicPower(flow, head, TEST_WATER));
}

function dcPumpAt(pump: DcPump, setting: Ratio, conditions: Conditions): Submersible {
  const voltage = last(pump.rating.voltage);
  const curve = dcCurveAt(pump.rating, setting * voltage);
  const shaftPower = curve.flow.map((flow, row) =>
    dcShaftPower(flow, curve.head[row], curve.electricPower[row], conditions),
  );
  return {
    ...pump,
    kind: 'submersible',
    // Its motor is made for it, so it is rated for all that the tables ask.
    motorPower: Math.max(...pump.rating.electricPower) * conditions.parameters.dcMotorEfficiency,
    voltage,
    phases: 1,
    powerFactor: 1,
    shutoffHead: curve.flow[0] === 0 ? curve.head[0] : undefined,
    rating: { ...curve, shaftPower },
  };
}

const atFullVoltage = memoizeWithin((conditions: Conditions) =>
  memoizeBriefly((pump: DcPump) => dcPumpAt(pump, 1, conditions)),
);

/** Either kind of pump as a fixed-speed one, held at one setting, which is what the rules and the cable know. */
export function pumpAt(pump: SolarPump, setting: Ratio, conditions: Conditions): Submersible {
  const isFull = nearlyEqual(setting, 1);
  if (pump.kind === 'dc-pump')
    return isFull ? atFullVoltage(conditions)(pump) : dcPumpAt(pump, setting, conditions);
  return isFull ? pump : { ...pump, rating: ratingAtSpeed(pump.rating, setting) };
}
