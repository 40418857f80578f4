import { counted } from '#presentation';
import { quoted } from '#units';
import { type InpDocument, type InpLine, type Section, settingOf } from './document.ts';

const idsIn = (...sections: (readonly InpLine[])[]): Set<string> =>
  new Set(sections.flat().map(({ tokens }) => tokens[0]));

/** Notes the lines that EPANET takes, and then does nothing with. */
export function noteIdleLines(document: InpDocument, notes: Set<string>): void {
  const note = (section: Section, isIdle: (tokens: readonly string[]) => boolean, why: string): void => {
    const idle = document[section].filter(({ tokens }) => isIdle(tokens));
    if (idle.length > 0)
      notes.add(`${counted(idle.length, 'line')} of [${section}], from ${idle[0].place}: ${why}`);
  };
  const sources = idsIn(document.RESERVOIRS, document.TANKS);
  const fittings = idsIn(document.PUMPS, document.VALVES);
  for (const section of ['DEMANDS', 'EMITTERS'] as const)
    note(
      section,
      ([id, value]) => sources.has(id) && Number(value) !== 0,
      'EPANET draws no water at a tank or a reservoir. Put it on a junction beside it.',
    );
  note('LEAKAGE', ([id]) => fittings.has(id), 'EPANET lets only pipes leak.');
  note('ROUGHNESS', () => true, 'EPANET takes the roughness from [PIPES] alone.');
  note(
    'TANKS',
    (tokens) => Number(tokens[5]) === 0,
    'EPANET takes a tank of no diameter as a reservoir, which never empties, even if it has a volume curve.',
  );
  // EPANET's own editor names the pattern "1" in every file, whether there is one or not.
  const usual = settingOf(document.OPTIONS, 'PATTERN') ?? '1';
  if (usual !== '1' && !idsIn(document.PATTERNS).has(usual))
    notes.add(
      `[OPTIONS] names the pattern ${quoted(usual)}, which is not in [PATTERNS]. Demands with none of their own stay steady.`,
    );
}
