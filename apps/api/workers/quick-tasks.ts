import { type Catalog, runCheck, SELECTIONS } from '#contracts';
import type { UnitSystem } from '#units';
import { CATALOG_TASKS } from '../catalog/catalog-tasks.ts';
import { planEdit } from '../catalog/edit-plans.ts';
import { jsonBytes } from '../http/json-bytes.ts';

/** Tasks that as a rule take less time than handing them to a worker would. The main thread loads these too. */
export const QUICK_TASKS = {
  check: (catalog: Catalog, body: unknown, units: UnitSystem) => jsonBytes(runCheck(body, catalog, units)),
  selection: (catalog: Catalog, name: keyof typeof SELECTIONS, body: unknown, units: UnitSystem) =>
    jsonBytes(SELECTIONS[name].run(body, catalog, units)),
  planEdit,
  ...CATALOG_TASKS,
};

export type QuickTaskName = keyof typeof QUICK_TASKS;
