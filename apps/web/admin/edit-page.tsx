import { type ReactElement, useMemo } from 'react';
import { type ComponentDocument, KINDS } from '#contracts';
import type { Kind } from '#equipment';
import { basisOf, componentCharts, KIND_LABELS } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import type { Item } from '../catalog/item.ts';
import { useEngineCatalog } from '../catalog/use-engine-catalog.ts';
import { PartOrField } from '../check/part-or-field.tsx';
import type { Field } from '../form/field.ts';
import { FoldedSection } from '../form/folded-section.tsx';
import { useForm, useReader } from '../form/use-form.ts';
import { ActionTrouble } from '../parts/action-form.tsx';
import { Charts } from '../parts/charts.tsx';
import { Awaiting, Empty } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, type Params, useRoute } from '../state/route.ts';
import { change, useAction } from '../state/session.ts';
import { componentFields, paramsOfComponent } from './component-fields.ts';
import { previewChange } from './preview-change.ts';

/** The revision that the draft started from travels with it, through a reload too. */
const BASE: Field = { path: 'baseRevision', label: '', as: 'text', isLocal: true };

interface EditorProps {
  readonly kind: Kind;
  readonly items: readonly Item[];
  /** What is being revised or copied. */
  readonly source?: ComponentDocument;
  readonly isRevising: boolean;
  readonly fixed: Params;
}

function Editor({ kind, items, source, isRevising, fixed }: EditorProps): ReactElement {
  const { linkTo } = usePreferences();
  const { style } = useReader();
  const fields = useMemo(() => [...componentFields(kind), BASE], [kind]);
  const stored = source ? paramsOfComponent(source, kind, style) : {};
  const initial = isRevising
    ? { ...stored, baseRevision: String(source?.revision) }
    : { ...stored, key: source ? `${source.key}-copy` : '' };
  const form = useForm(fields, { fixed, initial });
  const { catalog, inSizeOrder } = useEngineCatalog(items);
  const { document, refusals, others, warnings, curves } = previewChange(kind, fields, form, catalog);
  const action = useAction();
  const base = form.draft.baseRevision?.text;
  const isOvertaken = isRevising && base !== String(source?.revision);

  function save(): void {
    form.insist();
    if (!document)
      return void setTimeout(() =>
        window.document.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(),
      );
    action.run(async () => {
      await change(isRevising ? api.reviseComponent(document, base) : api.addComponent(document));
      form.forget();
      navigate(linkTo('component', { key: document.key }), 'replace');
    });
  }

  const shown = fields.filter((field) => field !== BASE && !(isRevising && field.path === 'key'));
  const isMain = ({ path, isRequired }: Field): boolean =>
    !!isRequired || /^(name|manufacturer|price\.|provenance\.(basis|source))/.test(path);
  const estimated = curves?.provenance.estimated ?? [];
  return (
    <>
      <Title
        back={
          source
            ? { label: 'The component', address: linkTo('component', { key: source.key }) }
            : { label: 'All components', address: linkTo('catalog') }
        }
        heading={
          isRevising ? `Edit ${source?.name || source?.key}` : `Add: ${KIND_LABELS[kind].toLowerCase()}`
        }
        lead="Give what the data sheet gives. What it leaves out is estimated, and marked."
      >
        <button type="button" onClick={form.forget}>
          {isRevising ? 'Discard my changes' : 'Start again'}
        </button>
      </Title>
      {isOvertaken && (
        <p className="notice warn" role="alert">
          <span>
            Someone else has made{' '}
            <a href={linkTo('component', { key: source?.key ?? '' })}>revision {source?.revision}</a> since
            you began. Discard your changes to start from theirs.
          </span>
          <button
            type="button"
            onClick={() => form.set({ baseRevision: { text: String(source?.revision), unit: '' } })}
          >
            Keep mine, to save over it
          </button>
        </p>
      )}
      <div className="beside">
        <form
          className="card"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            save();
          }}
        >
          <div className="fields">
            {shown.filter(isMain).map((field) => (
              <PartOrField
                key={field.path}
                field={field}
                form={form}
                refusals={refusals}
                items={inSizeOrder}
              />
            ))}
          </div>
          <div className="folds">
            <FoldedSection
              section={{ title: 'More', fields: shown.filter((field) => !isMain(field)) }}
              form={form}
              refusals={refusals}
            />
          </div>
          <div className="submit">
            <ActionTrouble action={action} />
            <button className="primary" aria-busy={action.isBusy}>
              Save to the catalog
            </button>
          </div>
        </form>
        <div className="preview-side">
          {others.map(({ message }) => (
            <p key={message} className="notice fail">
              {message}
            </p>
          ))}
          {warnings.map(({ message }) => (
            <p key={message} className="notice warn" role="status">
              {message}
            </p>
          ))}
          {curves && estimated.length > 0 && <p className="notice warn">{basisOf(curves.provenance)}.</p>}
          {curves ? (
            <Charts charts={componentCharts(curves)} />
          ) : (
            <Empty>The curve that the solver will use appears here, once the rating and sizes are in.</Empty>
          )}
        </div>
      </div>
    </>
  );
}

export default function EditPage(): ReactElement {
  const { edit, copy, add } = useRoute().params as Partial<Params>;
  const key = edit ?? copy;
  const catalog = useAnswer(api.catalog('metric'));
  const source = useAnswer(key ? api.componentAsEntered(key) : undefined);
  const kind =
    source.answer?.kind ?? (key ? undefined : (KINDS.find((known) => known === add) ?? 'submersible'));
  if (!catalog.answer || !kind)
    return (
      <>
        <Title heading="Edit the catalog" />
        <Awaiting reply={kind ? catalog : source} loading="Loading…" />
      </>
    );
  const fixed: Params = edit ? { edit } : copy ? { copy } : { add: kind };
  return (
    <Editor
      key={JSON.stringify(fixed)}
      kind={kind}
      items={catalog.answer.items}
      source={source.answer}
      isRevising={!!edit}
      fixed={fixed}
    />
  );
}
