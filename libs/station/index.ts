export { assumptionsIn, type CheckRequest, type CheckResult, checkStation } from './check.ts';
export { type Conditions, exchangeOf, settleConditions } from './conditions.ts';
export type { Assumption, AssumptionLog, Default, Defaults } from './defaults/default.ts';
export { ECONOMICS_DEFAULTS } from './defaults/economics.ts';
export { type LimitDefinition, PLAIN_WARNINGS, RULE_LIMITS } from './defaults/limits.ts';
export { PARAMETER_DEFAULTS, STOCK_PULLEYS } from './defaults/parameters.ts';
export {
  BOREHOLE_DEFAULTS,
  DELIVERY_DEFAULTS,
  DEMAND_DEFAULTS,
  SITE_DEFAULTS,
  USUAL_FITTINGS,
} from './defaults/place.ts';
export { STORAGE_DEFAULTS, USUAL_PATTERN } from './defaults/solar.ts';
export type { Candidates, DesignRequest } from './design/brief.ts';
export { DEFAULT_OPTION_LIMIT, type Design, designStation, suppliesOf } from './design/design.ts';
export { SearchTooLarge } from './design/work-limit.ts';
export type { RuleOverrides } from './limits.ts';
export { boreOf } from './pipework.ts';
export * from './request.ts';
export type { Finding } from './rules/finding.ts';
export * from './selections.ts';
export { speedRatioOf } from './speed.ts';
