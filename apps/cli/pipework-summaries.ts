import type { NetworkResponse, PipelineResponse, SizingResponse, TapsResponse } from '#contracts';
import {
  elementTable,
  markFacts,
  networkFacts,
  partTable,
  pipelineFacts,
  pipelineSentence,
  sizedPipeTable,
  sizeTable,
  sizingBillTable,
  sizingSentence,
  tapTable,
  type TextTable,
} from '#presentation';
import { factLines, printable, section, summaryOf, tableSection } from './layout.ts';

/** What a terminal has room for. */
const MOST_ROWS = 40;

function shortTable(table: TextTable): string {
  const unlisted = table.rows.length - MOST_ROWS;
  const note = [unlisted > 0 && `And ${unlisted} more, which --json and --out give.`, table.note]
    .filter(Boolean)
    .join(' ');
  return table.rows.length > 0
    ? tableSection({
        ...table,
        rows: table.rows.slice(0, MOST_ROWS).map((cells) => cells.map(printable)),
        note,
      }).trimEnd()
    : '';
}

export function pipelineSummary(line: PipelineResponse): string {
  const sizes = sizeTable(line);
  return summaryOf(
    line,
    pipelineSentence(line),
    factLines(pipelineFacts(line)),
    shortTable(elementTable(line)),
    section('Along the line', factLines(markFacts(line))),
    sizes ? shortTable(sizes) : '',
  );
}

export function networkSummary(network: NetworkResponse): string {
  const facts = factLines(networkFacts(network));
  return summaryOf(
    network,
    '',
    network.laterTimes.length > 0 ? section('At the start', facts) : facts,
    shortTable(partTable(network, 'nodes')),
    shortTable(partTable(network, 'links')),
  );
}

export function sizingSummary(sizing: SizingResponse): string {
  return summaryOf(
    sizing,
    sizingSentence(sizing),
    shortTable(sizingBillTable(sizing)),
    shortTable(sizedPipeTable(sizing)),
  );
}

export function tapsSummary(taps: TapsResponse): string {
  return summaryOf(taps, '', shortTable(tapTable(taps)));
}
