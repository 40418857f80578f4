import type * as Api from '#contracts';
import type { ReportKind } from '#presentation';
import type { UnitSystem as Units } from '#units';
import type { Call } from './send.ts';

export type SelectionName = keyof typeof Api.SELECTIONS;
export type SelectionResponse = ReturnType<(typeof Api.SELECTIONS)[SelectionName]['run']>;

/** A project is reached by its id as its owner, or by its token through a shared link. */
export type ProjectId = { readonly projectId: string } | { readonly token: string };
export type ResultId = ProjectId & { readonly resultId: string };

type Values = Call['values'];
type Rows = Partial<Record<keyof Api.RowsQuery, string | number>>;

function call<Answer>(
  route: Call['route'],
  values?: Values,
  body?: object,
  more?: Partial<Call<Answer>>,
): Call<Answer> {
  return { route, values, body, ...more };
}

const download = (route: Call['route'], values?: Values, body?: object): Call<Blob> =>
  call(route, values, body, { isDownload: true });
const ifMatch = (version: string): Pick<Call, 'headers'> => ({ headers: { 'if-match': version } });
const pathOf = (id: ProjectId): `/${string}` =>
  'token' in id ? '/v1/shared/{token}' : '/v1/projects/{projectId}';
/** A network goes as a file, since a file may be far longer than a JSON body. */
const asFile = (network: object): Blob => new Blob([JSON.stringify(network)]);

/** These are all the calls that the page makes. A test holds them to the OpenAPI document. */
export const api = {
  design: (body: object, units: Units) => call<Api.DesignResponse>('POST /v1/designs', { units }, body),
  check: (body: object, units: Units) => call<Api.CheckResponse>('POST /v1/checks', { units }, body),
  report: (kind: ReportKind | 'inp', body: object, option?: number, units?: Units) =>
    download(`POST /v1/reports/${kind}`, { units, option }, body),
  sweep: (body: object, units: Units) => call<Api.SweepResponse>('POST /v1/sweeps', { units }, body),
  sweepTable: (body: object, units: Units, format: string) =>
    download('POST /v1/sweeps', { units, format }, body),
  risk: (body: object, units: Units) => call<Api.RiskResponse>('POST /v1/risks', { units }, body),
  simulation: (body: object, units: Units) =>
    call<Api.SimulationResponse>('POST /v1/simulations', { units }, body),
  schedule: (body: object, units: Units) => call<Api.ScheduleResponse>('POST /v1/schedules', { units }, body),
  timetable: (body: object, units: Units) => download('POST /v1/schedules', { units, format: 'pdf' }, body),
  pipeline: (body: object, units: Units) => call<Api.PipelineResponse>('POST /v1/pipelines', { units }, body),
  selection: (name: SelectionName, body: object, units: Units) =>
    call<SelectionResponse>(`POST /v1/selections/${name}`, { units }, body),

  network: (body: object, units: Units) =>
    call<Api.NetworkResponse>('POST /v1/networks', { units }, asFile(body)),
  networkFile: (body: object) => download('POST /v1/networks', { format: 'inp' }, asFile(body)),
  taps: (body: object, units: Units) =>
    call<Api.TapsResponse>('POST /v1/networks/taps', { units }, asFile(body)),
  startSizing: (body: object, units: Units) =>
    call<Api.Job>('POST /v1/networks/sizings', { units }, asFile(body)),
  sizing: (jobId: string) => call<Api.Job<Api.SizingResponse>>('GET /v1/jobs/{jobId}', { jobId }),

  batchTemplate: (format: string, units: Units) => download('GET /v1/batches/template', { format, units }),
  previewBatch: (upload: Blob, settings: object, units: Units) =>
    call<Api.BatchPreview>('POST /v1/batches/preview', { units }, settings, { upload }),
  startBatch: (upload: Blob, settings: object, units: Units) =>
    call<Api.Job>('POST /v1/batches', { units }, settings, { upload }),
  batch: (jobId: string) => call<Api.Job<Api.BatchResult>>('GET /v1/jobs/{jobId}', { jobId }),
  batchRows: (jobId: string, { sort, order, verdict, q, offset, limit }: Rows) =>
    call<Api.RowPage>('GET /v1/jobs/{jobId}/rows', { jobId, sort, order, verdict, q, offset, limit }),
  batchRow: (jobId: string, row: string) =>
    call<Api.RowRequest>('GET /v1/jobs/{jobId}/rows/{row}', { jobId, row }),
  jobs: () => call<{ items: Api.JobSummary[] }>('GET /v1/jobs'),
  jobFile: (jobId: string, format: string) => download('GET /v1/jobs/{jobId}/file', { jobId, format }),
  deleteJob: (jobId: string) => call('DELETE /v1/jobs/{jobId}', { jobId }),

  /** The whole catalog comes in one answer, after which searching and checking need no connection. */
  catalog: (units: Units, retired = false) =>
    call<Api.CatalogPage>('GET /v1/catalog', { limit: 10_000, units, retired }),
  component: (key: string, units: Units) =>
    call<Api.CatalogPage['items'][number]>('GET /v1/catalog/{key}', { key, units }),
  curves: (key: string, units: Units) =>
    call<Api.CurvesResponse>('GET /v1/catalog/{key}/curves', { key, units }),
  componentAsEntered: (key: string) => call<Api.ComponentDocument>('GET /v1/catalog/{key}/entered', { key }),
  revisions: (key: string) => call<Api.History>('GET /v1/catalog/{key}/revisions', { key }),
  addComponent: (body: { key: string }) =>
    call('PUT /v1/catalog/{key}', { key: body.key }, body, { headers: { 'if-none-match': '*' } }),
  reviseComponent: (body: { key: string }, base?: string) =>
    call('PUT /v1/catalog/{key}', { key: body.key }, body, ifMatch(`"${base}"`)),
  retire: (key: string, base?: number) =>
    call('DELETE /v1/catalog/{key}', { key }, undefined, ifMatch(`"${base}"`)),
  restore: (key: string, base?: number) =>
    call('POST /v1/catalog/{key}/restore', { key }, undefined, ifMatch(`"${base}"`)),
  revert: (key: string, revision: number, base: number) =>
    call('POST /v1/catalog/{key}/revert', { key }, { revision }, ifMatch(`"${base}"`)),
  exportCatalog: (format: string) => download('GET /v1/exports', { format }),
  importTemplate: (kind: string, format: string) => download('GET /v1/templates', { kind, format }),
  previewImport: (upload: Blob, settings: Api.ImportSettings, units: Units) =>
    call<Api.ImportPreview>('POST /v1/imports/preview', { units }, settings, { upload }),
  applyImport: (upload: Blob, settings: Api.ImportSettings, catalogVersion: string) =>
    call<Api.ImportReport>('POST /v1/imports', { apply: true }, settings, {
      upload,
      ...ifMatch(catalogVersion),
    }),

  projects: () => call<{ items: Api.Project[] }>('GET /v1/projects'),
  project: (id: ProjectId) => call<Api.Project>(`GET ${pathOf(id)}`, id),
  addProject: (body: object) => call<Api.Project>('POST /v1/projects', {}, body),
  renameProject: (projectId: string, body: object) =>
    call('PATCH /v1/projects/{projectId}', { projectId }, body),
  copyProject: (projectId: string, name: string) =>
    call<Api.Project>('POST /v1/projects/{projectId}/copy', { projectId }, { name }),
  deleteProject: (projectId: string) => call('DELETE /v1/projects/{projectId}', { projectId }),
  share: (projectId: string) => call('PUT /v1/projects/{projectId}/share', { projectId }),
  unshare: (projectId: string) => call('DELETE /v1/projects/{projectId}/share', { projectId }),
  saveResult: (projectId: string, body: object) =>
    call('POST /v1/projects/{projectId}/results', { projectId }, body),
  deleteResult: (projectId: string, resultId: string) =>
    call('DELETE /v1/projects/{projectId}/results/{resultId}', { projectId, resultId }),
  savedResult: (id: ResultId, units: Units) =>
    call<Api.SavedResult>(`GET ${pathOf(id)}/results/{resultId}`, { ...id, units }),
  savedReport: (id: ResultId, kind: ReportKind, units: Units, option?: number) =>
    download(`GET ${pathOf(id)}/results/{resultId}/${kind}`, { ...id, units, option }),
  savedTimetable: (id: ResultId, units: Units) =>
    download(`GET ${pathOf(id)}/results/{resultId}/timetable`, { ...id, units }),
  recalculation: (id: ResultId, units: Units, rates: Readonly<Record<string, number>>) =>
    call<Api.Recalculation>('GET /v1/projects/{projectId}/results/{resultId}/recalculation', {
      ...id,
      units,
      rates: Object.entries(rates)
        .map((pair) => pair.join(':'))
        .join(),
    }),

  setUp: (body: object) => call('POST /v1/setup', {}, body),
  session: () => call<Api.Session>('GET /v1/session'),
  signIn: (body: object) => call('POST /v1/session', {}, body),
  signOut: () => call('DELETE /v1/session'),
  changePassword: (body: object) => call('PUT /v1/session/password', {}, body),
  accounts: () => call<{ items: Api.Account[] }>('GET /v1/accounts'),
  addAccount: (body: object) => call('POST /v1/accounts', {}, body),
  changeAccount: (accountId: string, body: object) =>
    call('PATCH /v1/accounts/{accountId}', { accountId }, body),
  keys: () => call<{ items: Api.ApiKey[] }>('GET /v1/keys'),
  addKey: (body: object) => call<Api.ApiKey>('POST /v1/keys', {}, body),
  revokeKey: (keyId: string) => call('DELETE /v1/keys/{keyId}', { keyId }),
  backup: () => download('GET /v1/backup'),
};
