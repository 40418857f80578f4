export { Catalog, type CatalogEntry, readCatalog } from './catalog.ts';
export * from './catalog-reads.ts';
export { type ComponentDocument, componentSchema, fieldsOf, KINDS } from './components/kinds.ts';
export { hasOwnPrice, SOLD_BY_LENGTH } from './components/described.ts';
export * from './errors.ts';
export { parseJson, readJson } from './json.ts';
export { checkRequestSchema } from './requests/check.ts';
export { designRequestSchema } from './requests/design.ts';
export { showDefault } from './requests/overrides.ts';
export {
  catalogQuerySchema,
  curvesQuerySchema,
  reportQuerySchema,
  unitsQuerySchema,
} from './requests/queries.ts';
export { catalogPageSchema, curvesResponseSchema } from './responses/catalog.ts';
export { type CheckResponse, checkResponseSchema } from './responses/check.ts';
export { type DesignResponse, designResponseSchema } from './responses/design.ts';
export * from './responses/problem.ts';
export { readStationModel, readWaterway, runCheck, runQuickCheck } from './run-check.ts';
export { runDesign } from './run-design.ts';
export { type Selection, SELECTIONS } from './run-selections.ts';
export { didYouMean } from './schema/nearest.ts';
export * from './report-subject.ts';
export * from './matches-words.ts';
export * from './accounts.ts';
export * from './catalog-administration.ts';
export * from './catalog-changes.ts';
export * from './imports.ts';
export * from './decode-text.ts';
export * from './projects.ts';
export { isRecord } from './schema/fields.ts';
export { read } from './schema/read.ts';
export type { ColumnShape, FieldShape } from './schema/shape.ts';
export * from './weather.ts';
export * from './sweeps.ts';
export * from './batches.ts';
export * from './jobs.ts';
export { requestShapes } from './requests/shapes.ts';
export * from './pipelines.ts';
export * from './requests/network.ts';
export * from './responses/network.ts';
export { identityOf } from './responses/parts.ts';
export { requireRates } from './requests/conditions.ts';
export { present, RESULT_DIGITS } from './schema/present.ts';
export { refusal } from './schema/read.ts';
export { judgeWall } from './requests/pipework.ts';
export * from './requests/schedule.ts';
export {
  simulationQuerySchema,
  type SimulationRequest,
  simulationRequestSchema,
} from './requests/simulation.ts';
export * from './responses/operation.ts';
