import { Catalog, type CurvesResponse, type Fault, InputError, planChanges, showCurves } from '#contracts';
import type { Kind } from '#equipment';
import type { Field } from '../form/field.ts';
import { buildRequest } from '../form/read-draft.ts';
import type { Form } from '../form/use-form.ts';
import type { RatingReading } from './component-fields.ts';

export interface Preview {
  /** The document is absent until the form holds a whole, valid component. */
  readonly document?: { readonly key: string };
  readonly refusals: ReadonlyMap<string, string>;
  readonly others: readonly Fault[];
  readonly warnings: readonly Fault[];
  readonly curves?: CurvesResponse;
}

/** Lets a rating be drawn as soon as it is pasted. Nothing here shapes a curve, and none of it is saved. */
const STAND_INS = {
  key: 'preview',
  diameter: '100 mm',
  voltage: '400 V',
  phases: 3,
  clutch: { pulleyDiameter: '100 mm' },
};

function curvesOf(document: object, catalog: Catalog, { reader }: Form): CurvesResponse | undefined {
  const [{ next }] = planChanges([document], catalog);
  return next && showCurves(next.key, { units: reader.units }, new Catalog([...catalog.revisions, next]));
}

function namingTheLine({ path, message }: Fault, form: Form): Fault {
  const [, rating, index] = /^(\w+)\.points\.(\d+)/.exec(path) ?? [];
  const line = (form.readings.get(rating) as RatingReading | undefined)?.lines[Number(index)];
  return { path, message: line ? `Line ${line}: ${message}` : message };
}

/** The server's own checks, run in the page as the administrator types. */
export function previewChange(kind: Kind, fields: readonly Field[], form: Form, catalog: Catalog): Preview {
  const request = buildRequest(fields, form, { ...form.reader, rates: {} });
  const document = { kind, ...request.body } as { kind: Kind; key: string };
  try {
    const [change] = planChanges([document], catalog);
    // A blank is pointed out by the form itself, once saving has been tried.
    const due = change.errors.filter(
      ({ path }) =>
        !form.errors.has(path) && ![...form.errors.keys()].some((open) => open.startsWith(`${path}.`)),
    );
    const { errors, others } = request.place(due.map((fault) => namingTheLine(fault, form)));
    const standIns = Object.entries(STAND_INS).filter(([name]) =>
      fields.some(({ path }) => path.split('.')[0] === name),
    );
    const { price, ...figures } = request.body as { price?: unknown };
    return {
      document: form.errors.size === 0 && change.status !== 'refused' ? document : undefined,
      refusals: errors,
      others,
      warnings: change.warnings,
      curves: curvesOf(
        { ...Object.fromEntries(standIns), ...figures, kind, key: STAND_INS.key },
        catalog,
        form,
      ),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusals: new Map(), others: error.faults, warnings: [] };
  }
}
