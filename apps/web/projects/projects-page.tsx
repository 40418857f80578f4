import type { ReactElement } from 'react';
import { isProjectMatch, type Project } from '#contracts';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { ActionForm } from '../parts/action-form.tsx';
import { dateOf } from '../parts/date.ts';
import { LongTable } from '../parts/long-table.tsx';
import { Awaiting, Empty } from '../parts/states.tsx';
import type { Column } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { change } from '../state/session.ts';

export default function ProjectsPage(): ReactElement {
  const { q = '' } = useRoute().params;
  const { linkTo } = usePreferences();
  const reply = useAnswer(api.projects());
  const found = reply.answer?.items.filter((project) => isProjectMatch(project, q));
  const columns: Column<Project>[] = [
    {
      heading: 'Project',
      cell: ({ id, name, shareToken }) => (
        <>
          <a href={linkTo('project', { id })}>{name}</a>{' '}
          {shareToken && <span className="tag soft">shared</span>}
        </>
      ),
    },
    { heading: 'Results', cell: ({ results }) => results.length, isNumber: true },
    { heading: 'Changed', cell: ({ updatedAt }) => dateOf(updatedAt), isNumber: true },
  ];
  return (
    <>
      <Title
        heading="Projects"
        lead="Your saved designs, checks, simulations, schedules and networks. Nobody else sees them unless you share a link."
      />
      <div className="pair">
        <div className="card action-form" role="search">
          {' '}
          <div className="fields">
            <div className="field">
              <label htmlFor="q">Search</label>
              <div className="control">
                <input
                  id="q"
                  type="search"
                  placeholder="A project or a site"
                  value={q}
                  onChange={({ target }) => navigate(linkTo('projects', { q: target.value }), 'replace')}
                />
              </div>
            </div>
          </div>
        </div>
        <div className="card">
          <ActionForm
            inputs={[{ name: 'name', label: 'A new project' }]}
            button="Start it"
            onSubmit={(body) => change(api.addProject(body))}
          />
        </div>
      </div>
      <Awaiting reply={reply} loading="Loading your projects…" />
      {found?.length === 0 && (
        <Empty>
          {q
            ? 'No project matches.'
            : 'No projects yet. Work out a design or any of its steps, and press “Save to a project”.'}
        </Empty>
      )}
      {!!found?.length && <LongTable label="Projects" columns={columns} rows={found} pageSize={30} />}
    </>
  );
}
