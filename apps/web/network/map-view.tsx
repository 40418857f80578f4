import { type PointerEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import type { NetworkResponse } from '#contracts';
import {
  type MapOptions,
  type MapView as View,
  networkMap,
  scalesOf,
  type SolvedLink,
  type SolvedNode,
} from '#presentation';
import { useWidth } from '../parts/use-width.ts';

interface Props extends Omit<MapOptions, 'view'> {
  readonly network: NetworkResponse;
  readonly onChoose: (part: SolvedNode | SolvedLink | undefined) => void;
  readonly children: ReactElement | false;
}

const WHOLE: View = { zoom: 1, shift: [0, 0] };
const MOST_ZOOM = 256;
/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;

export function MapView({ network, time, chosen, path, onChoose, children }: Props): ReactElement {
  const [frame, width] = useWidth();
  const [view, setView] = useState(WHOLE);
  const press = useRef<{ x: number; y: number; view: View; isDrag: boolean }>(undefined);
  const height = Math.round(Math.min(network.nodes.length > 30 ? 560 : 380, Math.max(300, 0.6 * width)));
  const map = useMemo(
    () => (width > 0 ? networkMap(network, width, height, { time, view, chosen, path }) : undefined),
    [network, width, height, time, view, chosen, path],
  );

  function drag({ clientX, clientY }: PointerEvent): void {
    const start = press.current;
    if (!start) return;
    const [dx, dy] = [clientX - start.x, clientY - start.y];
    start.isDrag ||= Math.hypot(dx, dy) > DRAG_PIXELS;
    const { zoom, shift } = start.view;
    if (start.isDrag) setView({ zoom, shift: [shift[0] + dx / zoom, shift[1] + dy / zoom] });
  }

  function release({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    if (press.current && !press.current.isDrag) onChoose(map?.partAt([clientX - left, clientY - top]));
    press.current = undefined;
  }

  return (
    <figure className="card">
      <div className="toolbar">
        <h3>The network</h3>
        {children}
        <div className="actions">
          <button
            type="button"
            className="small"
            disabled={view.zoom >= MOST_ZOOM}
            onClick={() => setView({ ...view, zoom: 2 * view.zoom })}
          >
            Zoom in
          </button>
          <button
            type="button"
            className="small"
            disabled={view === WHOLE}
            onClick={() => setView(view.zoom > 2 ? { ...view, zoom: view.zoom / 2 } : WHOLE)}
          >
            Zoom out
          </button>
        </div>
      </div>
      {/* The map's code escapes all the text that it draws. */}
      <div
        ref={frame}
        className={view.zoom > 1 ? 'map zoomed' : 'map'}
        role="img"
        aria-label="The network, coloured by pressure and velocity. The tables below have the same figures."
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          press.current = { x: event.clientX, y: event.clientY, view, isDrag: false };
        }}
        onPointerMove={drag}
        onPointerUp={release}
        onPointerCancel={() => (press.current = undefined)}
        dangerouslySetInnerHTML={{ __html: map?.svg ?? '' }}
      />
      {Object.entries(scalesOf(network)).map(([name, { title, bands }]) => (
        <div key={name} className={name === 'velocity' ? 'legend lines' : 'legend'}>
          <b>{title}</b>
          {bands.map(({ label, colour }) => (
            <span key={label}>
              <i style={{ background: colour }} />
              {label}
            </span>
          ))}
        </div>
      ))}
      <figcaption>
        A black square is a reservoir, a white one a tank, and a black line a pump or valve. Click a node or a
        pipe to follow it.
        {network.isLaidOut && ' The network has no coordinates, so this is a diagram, not a map.'}
      </figcaption>
    </figure>
  );
}
