import type { AbsorbedPower, EngineDuty } from '#equipment';
import type { RadiansPerSecond, Watts } from '#units';
import type { PcSet } from '../../request.ts';
import type { Running, SolvedStation } from '../../solved-station.ts';

export interface PcRunning extends Running {
  readonly absorbed: AbsorbedPower;
  readonly enginePower: Watts;
  readonly engine?: EngineDuty;
}

export interface PcStation extends SolvedStation {
  readonly type: 'progressive-cavity';
  readonly equipment: PcSet;
  readonly running?: PcRunning;
  readonly pumpSpeed: RadiansPerSecond;
}
