import type { Unzipped } from 'fflate';
import { refuse } from '#contracts';
import { formatOf, type NumberFormat } from './shown-values.ts';
import { visitXml } from './xml.ts';

/** What a workbook's sheets have in common. */
export interface Book {
  /** In the order of their tabs. A tab that holds only a chart is none of them. */
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean; readonly xml: Uint8Array }[];
  readonly texts: readonly string[];
  /** Of each style of cell. */
  readonly formats: readonly NumberFormat[];
  readonly isFrom1904: boolean;
}

interface Link {
  readonly id?: string;
  /** The last word of its type, which the strict and the usual form of XLSX share. */
  readonly type?: string;
  readonly path: string;
}

/** A cell holds 32,767 characters, and each may be written as an escape of seven. */
const LONGEST_TEXT = 400_000;

export function cellText(written: string): string {
  if (written.length > LONGEST_TEXT)
    refuse('too-large', '', 'The workbook holds a text that is longer than any cell can be.');
  return written.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Case does not count in a part's name, and some writers on Windows turn its slashes. */
const pathOf = (name: string, from = ''): string =>
  new URL(name.replaceAll('\\', '/'), `file:///${from}`).pathname.slice(1).toLowerCase();

function linksOf(parts: ReadonlyMap<string, Uint8Array>, from: string): Link[] {
  const xml = parts.get(from.replace(/[^/]*$/, '_rels/$&.rels'));
  const links: Link[] = [];
  if (xml)
    visitXml(xml, {
      open(tag, attribute) {
        if (tag !== 'Relationship' || attribute('TargetMode') === 'External') return;
        const type = attribute('Type')?.split('/').at(-1);
        links.push({ id: attribute('Id'), type, path: pathOf(attribute('Target') ?? '', from) });
      },
    });
  return links;
}

function textsIn(xml?: Uint8Array): string[] {
  const texts: string[] = [];
  let [text, isText, isPhonetic] = ['', false, false];
  if (xml)
    visitXml(xml, {
      open(tag) {
        if (tag === 'si') text = '';
        if (tag === 'rPh') isPhonetic = true;
        isText = tag === 't' && !isPhonetic;
      },
      text: (more) => void (isText && (text += more)),
      close(tag) {
        isText = false;
        if (tag === 'rPh') isPhonetic = false;
        if (tag === 'si') texts.push(cellText(text));
      },
    });
  return texts;
}

function formatsIn(xml?: Uint8Array): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  // Named styles and conditional formats use the same tags, in lists of their own.
  let list = '';
  if (xml)
    visitXml(xml, {
      open(tag, attribute) {
        if (tag === 'numFmts' || tag === 'cellXfs') list = tag;
        if (list === 'numFmts' && tag === 'numFmt')
          codes.set(Number(attribute('numFmtId')), attribute('formatCode'));
        if (list === 'cellXfs' && tag === 'xf') ids.push(Number(attribute('numFmtId') ?? 0));
      },
      close: (tag) => void (tag === list && (list = '')),
    });
  return ids.map((id) => formatOf(id, codes.get(id)));
}

/** Throws where a part that the workbook names is missing or is not XML. */
export function bookOf(unzipped: Unzipped): Book {
  const parts = new Map(Object.entries(unzipped).map(([name, xml]) => [pathOf(name), xml]));
  const needed = (path = ''): Uint8Array => {
    const xml = parts.get(path);
    if (!xml) throw new Error(`The workbook lacks its part "${path}".`);
    return xml;
  };
  const main = linksOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const links = linksOf(parts, main);
  const linksById = new Map(links.map((link) => [link.id, link]));
  const shared = (wanted: string): Uint8Array | undefined =>
    parts.get(links.find(({ type }) => type === wanted)?.path ?? pathOf(`${wanted}.xml`, main));
  const sheets: Book['sheets'][number][] = [];
  let isFrom1904 = false;
  visitXml(needed(main), {
    open(tag, attribute) {
      if (tag === 'workbookPr') isFrom1904 ||= ['1', 'true'].includes(attribute('date1904') ?? '');
      if (tag !== 'sheet') return;
      const link = linksById.get(attribute(':id'));
      if (link && link.type !== 'worksheet') return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ name: cellText(attribute('name') ?? ''), isHidden, xml: needed(link?.path) });
    },
  });
  return {
    sheets,
    texts: textsIn(shared('sharedStrings')),
    formats: formatsIn(shared('styles')),
    isFrom1904,
  };
}
