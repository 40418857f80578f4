import { type ReactElement, useRef, useState } from 'react';
import type { Project, ResultKind } from '#contracts';
import { SignInForm } from '../account/sign-in.tsx';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { ActionForm } from '../parts/action-form.tsx';
import { Awaiting } from '../parts/states.tsx';
import { usePreferences } from '../state/preferences.ts';
import { change, useSession } from '../state/session.ts';

interface Props {
  /** The kind is needed only where the request does not show it. */
  readonly kind?: ResultKind;
  readonly request: object;
  /** The address that brings these inputs back into the form. */
  readonly formAddress?: string;
  readonly name?: string;
}

function SaveForm({ kind, request, formAddress, name }: Props): ReactElement {
  const reply = useAnswer(api.projects());
  const { linkTo } = usePreferences();
  const [savedIn, setSavedIn] = useState<Project>();
  const projects = reply.answer?.items;
  if (savedIn)
    return (
      <p className="notice pass" role="status">
        <span>
          Saved in <a href={linkTo('project', { id: savedIn.id })}>{savedIn.name}</a>.
        </span>
      </p>
    );
  if (!projects) return <Awaiting reply={reply} loading="Loading your projects…" />;

  async function save(values: Record<string, string>): Promise<void> {
    const newName = values.newProject.trim();
    const chosen = projects?.find((known) =>
      newName ? known.name === newName : known.id === values.project,
    );
    const project = chosen ?? (await change(api.addProject({ name: newName || 'My project' })));
    await change(
      api.saveResult(project.id, { name: values.name.trim() || undefined, kind, request, formAddress }),
    );
    setSavedIn(project);
  }
  const existing =
    projects.length > 0
      ? [
          {
            name: 'project',
            label: 'Project',
            choices: projects.map(({ id, name: label }) => ({ value: id, label })),
          },
        ]
      : [];
  const inputs = [
    { name: 'name', label: 'Save it as', value: name },
    ...existing,
    { name: 'newProject', label: existing.length > 0 ? 'Or a new project' : 'New project' },
  ];
  return <ActionForm inputs={inputs} button="Save" onSubmit={save} />;
}

/** Signs in on the spot if need be, so that nothing on the page is lost. */
export function SaveResult(props: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setOpen] = useState(false);
  const account = useSession()?.account;
  function open(): void {
    setOpen(true);
    dialog.current?.showModal();
  }
  return (
    <>
      <button type="button" onClick={open}>
        Save to a project
      </button>
      <dialog
        ref={dialog}
        className="card narrow"
        aria-label="Save to a project"
        onClose={() => setOpen(false)}
      >
        <div className="title">
          <h2>{account ? 'Save to a project' : 'Sign in to save'}</h2>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        {isOpen && (account ? <SaveForm {...props} /> : <SignInForm />)}
      </dialog>
    </>
  );
}
