import type { ReactElement } from 'react';
import type { Chart } from '#presentation';
import { useWidth } from './use-width.ts';

/** A chart is drawn anew for its width, so that its text never shrinks. */
function ChartFigure({ chart }: { readonly chart: Chart }): ReactElement {
  const [frame, width] = useWidth();
  return (
    <figure className="card">
      <h3>{chart.title}</h3>
      {/* The chart code escapes all the text that it draws. */}
      <div
        ref={frame}
        className="plot"
        role="img"
        aria-label={`${chart.title}. ${chart.caption}`}
        dangerouslySetInnerHTML={{ __html: width > 0 ? chart.draw(width) : '' }}
      />
      <figcaption>{chart.caption}</figcaption>
    </figure>
  );
}

export function Charts({ charts }: { readonly charts: readonly Chart[] }): ReactElement {
  return (
    <div className="charts">
      {charts.map((chart) => (
        <ChartFigure key={chart.title} chart={chart} />
      ))}
    </div>
  );
}
