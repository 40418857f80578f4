import type { CheckResponse } from '#contracts';
import { type Fact, showValue, type TextTable, VERDICT_LABELS } from '#presentation';

const WIDTH = 100;

/** Wraps at spaces, with later lines under the start of the text. */
export function paragraph(text: string, lead = ''): string {
  const lines = [''];
  for (const word of text.split(/[ \t\r\n]+/)) {
    const line = lines[lines.length - 1];
    if (line && lead.length + line.length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] = line ? `${line} ${word}` : word;
  }
  return lead + lines.join(`\n${' '.repeat(lead.length)}`);
}

/** A user's text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

export function notes(sentences: readonly string[]): string[] {
  return sentences.map((sentence) => paragraph(printable(sentence), '  - '));
}

/** Each letter of `alignment` is l or r, for one column. */
export function columns(rows: readonly (readonly string[])[], alignment: string): string {
  const widths = [...alignment].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    alignment[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

export function factLines(facts: readonly Fact[]): string {
  return facts.length > 0
    ? columns(
        facts.map(({ label, value }) => [label, value]),
        'll',
      )
    : '';
}

export function section(title: string, ...parts: string[]): string {
  const body = parts.filter(Boolean);
  return body.length > 0 ? [title, ...body].join('\n') : '';
}

export function tableSection({ title, headings, rows, note }: TextTable): string {
  return section(
    title,
    columns([headings, ...rows], 'l'.padEnd(headings.length, 'r')),
    paragraph(note, '  '),
  );
}

export function page(...sections: string[]): string {
  // Plain spaces, so that the text can be searched and pasted.
  return sections.filter(Boolean).join('\n\n').replaceAll('\u00a0', ' ');
}

export function findingLines(findings: CheckResponse['findings']): string[] {
  return findings.map(({ severity, message, remedy }) =>
    paragraph(`${message} ${remedy}`, `  ${severity.toUpperCase()}  `),
  );
}

/** The assumptions about the place, which a reader can check against the site. The rest are only counted. */
export function assumptionSection(assumptions: CheckResponse['assumptions']): string {
  const telling = assumptions.filter(({ path }) =>
    /^(check\.)?(site|borehole|delivery|demand|equipment|storage|pipeline|network|taps|pumping|tank|control)\.|\.(diesel|grid)Price$/.test(
      path,
    ),
  );
  const width = Math.max(...telling.map(({ path }) => path.length));
  const lines = telling.map(({ path, value }) => paragraph(showValue(value), `  ${path.padEnd(width)}  `));
  const others = assumptions.length - telling.length;
  return section(
    'Assumed, since the request does not say',
    ...lines,
    others > 0 ? `  and ${others} constants, prices and limits, which --json lists` : '',
  );
}

type Judged = Pick<CheckResponse, 'name' | 'verdict' | 'findings' | 'assumptions'> & { notes?: string[] };

export function summaryOf(answer: Judged, lead: string, ...parts: string[]): string {
  return page(
    printable(answer.name ?? ''),
    paragraph(`${VERDICT_LABELS[answer.verdict]}. ${lead}`.trim()),
    section(
      'Findings',
      ...findingLines(
        answer.findings.map((finding) => ({ ...finding, message: printable(finding.message) })),
      ),
    ),
    ...parts,
    section('Notes', ...notes(answer.notes ?? [])),
    assumptionSection(answer.assumptions),
  );
}
