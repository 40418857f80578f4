export { assumptionsIn, type CheckRequest, type CheckResult, checkStation } from './check.ts';
export { type Conditions, exchangeOf, settleConditions } from './conditions.ts';
export {
  assume,
  type Assumption,
  type AssumptionLog,
  type Default,
  type Defaults,
  OUR_ASSUMPTION,
  settle,
  type Values,
} from './defaults/default.ts';
export * from './defaults/pipework.ts';
export { ECONOMICS_DEFAULTS } from './defaults/economics.ts';
export { type LimitDefinition, PLAIN_WARNINGS, RULE_LIMITS } from './defaults/limits.ts';
export { MARGIN_DEFAULTS } from './defaults/margins.ts';
export { PARAMETER_DEFAULTS, STOCK_PULLEYS } from './defaults/parameters.ts';
export {
  BOREHOLE_DEFAULTS,
  DELIVERY_DEFAULTS,
  DEMAND_DEFAULTS,
  SITE_DEFAULTS,
  USUAL_FITTINGS,
} from './defaults/place.ts';
export { STORAGE_DEFAULTS, USUAL_PATTERN } from './defaults/solar.ts';
export type { DesignRequest } from './design/site.ts';
export { DEFAULT_OPTION_LIMIT, type Design, designStation, suppliesOf } from './design/design.ts';
export { MARGIN_NAMES, type MarginName } from './practice/margins.ts';
export { SearchTooLarge } from './design/work-limit.ts';
export type { RuleOverrides } from './limits.ts';
export { boreOf, headLimitOf, surgeBandOf, waveSpeedIn } from './pipework.ts';
export { pipeLine } from './bill-lines.ts';
export { unverifiedFinding } from './rules/data-rules.ts';
export * from './waterway.ts';
export * from './request.ts';
export {
  failuresFirst,
  type Finding,
  type PipeworkFinding,
  type Verdict,
  verdictOf,
} from './rules/finding.ts';
export * from './selections.ts';
export { speedRatioOf } from './speed.ts';
export * from './given-pipe.ts';
export { pipesIn } from './main.ts';
export * from './defaults/operation.ts';
export * from './station-model.ts';
export { preferPriced } from './unpriced.ts';
export { isSolar, needsSun } from './power/supplies.ts';
