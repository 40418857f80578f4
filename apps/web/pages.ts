import { type ComponentType, lazy } from 'react';
import { DesignPage } from './design/design-page.tsx';

export interface Page {
  readonly title: string;
  readonly View: ComponentType;
  /** Who may open the page, in the API's terms. The default is `open`. */
  readonly access?: 'public' | 'planner' | 'administrator';
}

// Only the design page is in the first load.
export const PAGES = new Map<string, Page>([
  ['design', { title: 'Design', View: DesignPage }],
  ['option', { title: 'Option', View: lazy(() => import('./design/option-page.tsx')) }],
  ['check', { title: 'Check', View: lazy(() => import('./check/check-page.tsx')) }],
  ['sweep', { title: 'What if', View: lazy(() => import('./sweep/sweep-page.tsx')) }],
  ['simulation', { title: 'Over time', View: lazy(() => import('./operations/simulation-page.tsx')) }],
  ['schedule', { title: 'Schedule', View: lazy(() => import('./operations/schedule-page.tsx')) }],
  ['batch', { title: 'Batch', View: lazy(() => import('./batch/batch-page.tsx')) }],
  ['programme', { title: 'Batch results', View: lazy(() => import('./batch/programme-page.tsx')) }],
  ['row', { title: 'Site', View: lazy(() => import('./batch/row-page.tsx')) }],
  ['pipeline', { title: 'Pipeline', View: lazy(() => import('./pipeline/pipeline-page.tsx')) }],
  ['network', { title: 'Network', View: lazy(() => import('./network/network-page.tsx')) }],
  ['select', { title: 'Select', View: lazy(() => import('./select/selection-page.tsx')) }],
  ['catalog', { title: 'Catalog', View: lazy(() => import('./catalog/catalog-page.tsx')) }],
  ['component', { title: 'Component', View: lazy(() => import('./catalog/component-page.tsx')) }],
  [
    'edit',
    { title: 'Edit the catalog', access: 'administrator', View: lazy(() => import('./admin/edit-page.tsx')) },
  ],
  [
    'import',
    {
      title: 'Import and export',
      access: 'administrator',
      View: lazy(() => import('./admin/import-page.tsx')),
    },
  ],
  [
    'projects',
    { title: 'Projects', access: 'planner', View: lazy(() => import('./projects/projects-page.tsx')) },
  ],
  [
    'project',
    { title: 'Project', access: 'planner', View: lazy(() => import('./projects/project-page.tsx')) },
  ],
  [
    'saved',
    { title: 'Saved result', access: 'planner', View: lazy(() => import('./projects/saved-page.tsx')) },
  ],
  [
    'account',
    { title: 'Account', access: 'planner', View: lazy(() => import('./account/account-page.tsx')) },
  ],
  ['setup', { title: 'Set up', access: 'public', View: lazy(() => import('./account/setup-page.tsx')) }],
]);
