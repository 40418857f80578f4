import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { DesignResponse, ReportSubject } from '#contracts';
import { MARGIN_LABELS, marginsLead, type Option, practiceSentence } from '#presentation';
import { heading, INK, table } from './pdf.ts';

function paragraph(text: string): Content {
  return { text, margin: [0, 0, 0, 4] };
}

function marginsMissed(option: Option): Content[] {
  const rows = (option.marginsMissed ?? []).map(({ margin, message, remedy }): TableCell[] => [
    { text: MARGIN_LABELS[margin], bold: true, color: INK.warn },
    message,
    remedy,
  ]);
  if (rows.length === 0) return [];
  return [
    paragraph(marginsLead(option)),
    table(['Margin', 'What was found', 'What would restore it'], rows, [110, '*', 170]),
  ];
}

/** A reader would otherwise wonder why a cheaper supply is not among the alternatives. */
function suppliesRuledOut({ findings }: DesignResponse): Content[] {
  return findings
    .filter(({ code }) => code === 'no-design')
    .map(({ message, remedy }) => paragraph(`${message} ${remedy}`));
}

/** Empty for a check, and for a design that was saved before options gave their reasons. */
export function choice({ design, result }: ReportSubject): Content[] {
  const option = design?.options.find((one) => one.result === result);
  if (!design?.practice || !option) return [];
  return [
    heading('Why this design'),
    paragraph(practiceSentence(design.practice)),
    paragraph(option.reason ?? ''),
    ...suppliesRuledOut(design),
    ...marginsMissed(option),
  ];
}
