import { CATALOG_TASKS } from '../catalog/catalog-tasks.ts';
import { planEdit } from '../catalog/edit-plans.ts';
import { asJson } from '../http/json-bytes.ts';
import { CALCULATIONS } from './calculations.ts';

/** Tasks that as a rule take less time than handing them to a worker would. The main thread loads these too. */
export const QUICK_TASKS = {
  check: asJson(CALCULATIONS.check),
  selection: asJson(CALCULATIONS.selection),
  planEdit,
  ...CATALOG_TASKS,
};

export type QuickTaskName = keyof typeof QUICK_TASKS;
