import {
  type Catalog,
  type FileFormat,
  type ImportReport,
  importSettingsSchema,
  read,
  refusal,
  type SheetKind,
} from '#contracts';
import {
  type CatalogFile,
  exportCatalog,
  type ImportPlan,
  planImport,
  previewImport,
  readCatalogFile,
  templateOf,
} from '#catalog-import';
import type { UnitSystem } from '#units';
import { jsonBytes, type JsonBytes } from '../http/json-bytes.ts';
import { settingsOf, type Upload } from '../http/upload.ts';

export interface PlannedImport {
  readonly report: JsonBytes<ImportReport>;
  /** None for a preview. */
  readonly revisions: ImportPlan['revisions'];
}

/** A kind in the query comes before that of the settings. */
function fileOf(upload: Upload, kind?: SheetKind): Promise<CatalogFile> {
  const settings = read(importSettingsSchema, settingsOf(upload) ?? {});
  return readCatalogFile(upload.file, { ...settings, kind: kind ?? settings.kind });
}

/** These run in a worker thread. */
export const FILE_TASKS = {
  exportCatalog: (catalog: Catalog, format: FileFormat, kind?: SheetKind) =>
    exportCatalog(catalog, format, kind),
  template: (catalog: Catalog, format: FileFormat, kind: SheetKind) => templateOf(catalog, format, kind),
  async planImport(
    catalog: Catalog,
    upload: Upload,
    kind: SheetKind | undefined,
    heading: Pick<ImportReport, 'applied' | 'catalogVersion'>,
  ): Promise<PlannedImport> {
    const { report, revisions } = planImport(await fileOf(upload, kind), catalog);
    if (heading.applied && report.counts.refused > 0)
      throw refusal(report.rows.flatMap(({ errors }) => errors));
    return { report: jsonBytes({ ...heading, ...report }), revisions: heading.applied ? revisions : [] };
  },
  async previewImport(
    catalog: Catalog,
    upload: Upload,
    kind: SheetKind | undefined,
    units: UnitSystem,
    catalogVersion: string,
  ) {
    return jsonBytes({
      applied: false,
      catalogVersion,
      ...previewImport(await fileOf(upload, kind), catalog, units),
    });
  },
};
