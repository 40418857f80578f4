import { type Catalog, type FileFormat, type ImportReport, refusal, type SheetKind } from '#contracts';
import { exportCatalog, type ImportPlan, planImport, readCatalogFile, templateOf } from '#sheets';
import { jsonBytes, type JsonBytes } from '../http/json-bytes.ts';

export interface PlannedImport {
  readonly report: JsonBytes<ImportReport>;
  /** None for a preview. */
  readonly revisions: ImportPlan['revisions'];
}

/** These run in a worker thread. */
export const FILE_TASKS = {
  exportCatalog: (catalog: Catalog, format: FileFormat, kind?: SheetKind) =>
    exportCatalog(catalog, format, kind),
  template: (catalog: Catalog, format: FileFormat, kind: SheetKind) => templateOf(catalog, format, kind),
  async planImport(
    catalog: Catalog,
    file: Uint8Array,
    kind: SheetKind | undefined,
    heading: Pick<ImportReport, 'applied' | 'catalogVersion'>,
  ): Promise<PlannedImport> {
    const { report, revisions } = planImport(await readCatalogFile(file, kind), catalog);
    if (heading.applied && report.counts.refused > 0)
      throw refusal(report.rows.flatMap(({ errors }) => errors));
    return { report: jsonBytes({ ...heading, ...report }), revisions: heading.applied ? revisions : [] };
  },
};
