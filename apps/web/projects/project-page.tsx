import type { ReactElement } from 'react';
import type { Project } from '#contracts';
import { inWords } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { ActionForm, ActionTrouble, DangerButton } from '../parts/action-form.tsx';
import { dateOf } from '../parts/date.ts';
import { Awaiting, Empty } from '../parts/states.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { addressOf, navigate } from '../state/route.ts';
import { type Action, change, useAction } from '../state/session.ts';
import { useProjectAddress } from './use-project.ts';

function Sharing({
  project: { id, shareToken },
  action,
}: {
  readonly project: Project;
  readonly action: Action;
}): ReactElement {
  const toggle = (): void => action.run(() => change(shareToken ? api.unshare(id) : api.share(id)));
  return (
    <section className="card">
      <h2>Sharing</h2>
      <p className="muted">Anyone with the link can read and print this project, with no account.</p>
      {shareToken && (
        <div className="control spaced">
          <input
            aria-label="Read-only link"
            readOnly
            value={new URL(addressOf('project', { token: shareToken }), location.href).href}
            onFocus={({ target }) => target.select()}
          />
        </div>
      )}
      <button type="button" onClick={toggle}>
        {shareToken ? 'Revoke the link' : 'Make a read-only link'}
      </button>
    </section>
  );
}

export default function ProjectPage(): ReactElement {
  const { id: projectId, params, isOwn } = useProjectAddress();
  const { linkTo } = usePreferences();
  const reply = useAnswer(api.project(projectId));
  const action = useAction();
  const project = reply.answer;
  if (!project)
    return (
      <>
        <Title heading="Project" />
        <Awaiting reply={reply} loading="Loading the project…" />
      </>
    );

  const copy = (): void =>
    action.run(async () => {
      const { id } = await change(api.copyProject(project.id, `Copy of ${project.name}`.slice(0, 200)));
      navigate(linkTo('project', { id }));
    });
  const remove = (): void =>
    action.run(() =>
      change(api.deleteProject(project.id)).then(() => navigate(linkTo('projects'), 'replace')),
    );
  const removal: Column<Project['results'][number]> = {
    heading: 'Actions',
    cell: ({ id, name }) => (
      <DangerButton
        label="Delete"
        question={`Delete "${name}"?`}
        onConfirm={() => action.run(() => change(api.deleteResult(project.id, id)))}
      />
    ),
  };
  const columns: Column<Project['results'][number]>[] = [
    {
      heading: 'Name',
      cell: ({ id, name }) => <a href={linkTo('saved', { ...params, result: id })}>{name}</a>,
    },
    { heading: 'Kind', cell: ({ kind }) => inWords(kind), isMinor: true },
    { heading: 'Saved', cell: ({ savedAt }) => dateOf(savedAt) },
    ...(isOwn ? [removal] : []),
  ];
  return (
    <>
      <Title
        back={isOwn ? { label: 'All projects', address: linkTo('projects') } : undefined}
        heading={project.name}
        lead={isOwn ? undefined : 'Shared with you to read.'}
      >
        {isOwn && (
          <>
            <button type="button" onClick={copy}>
              Copy the project
            </button>
            <DangerButton
              label="Delete the project"
              question={`Delete "${project.name}" and all its results?`}
              onConfirm={remove}
            />
          </>
        )}
      </Title>
      <ActionTrouble action={action} />
      {project.results.length === 0 ? (
        <Empty>Nothing is saved here yet.</Empty>
      ) : (
        <div className="card">
          <Table label="Saved results" columns={columns} rows={project.results} />
        </div>
      )}
      {isOwn && (
        <div className="pair">
          <Sharing project={project} action={action} />
          <section className="card">
            <h2>Rename</h2>
            <ActionForm
              key={project.name}
              inputs={[{ name: 'name', label: 'Name', value: project.name }]}
              button="Rename"
              onSubmit={(body) => change(api.renameProject(project.id, body))}
            />
          </section>
        </div>
      )}
    </>
  );
}
