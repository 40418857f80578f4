import { decimalMarkOf } from '#formats';
import { POINT_OR_THOUSANDS } from '#units';
import { type InpLine, type Section, SECTIONS } from './document.ts';
import type { Faults } from './faults.ts';
import { COMMA_NUMBER, PLAIN_NUMBER, roleOf } from './numbers.ts';

/** Nothing in a network is near this, and EPANET overflows not far beyond. */
const LARGEST = 1e15;
const COMMA_OR_THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;

/** Turns decimal commas into points, in place. A number that could be read two ways is a fault. */
export function readNumbers(document: Record<Section, InpLine[]>, faults: Faults, notes: Set<string>): void {
  const marks = new Set<string | undefined>();
  for (const section of SECTIONS) {
    // A program that writes its user's commas still writes its own defaults with points.
    if (['OPTIONS', 'ENERGY', 'REACTIONS', 'COORDINATES', 'VERTICES'].includes(section)) continue;
    for (const { tokens } of document[section])
      tokens.forEach(
        (token, at) =>
          /[.,]/.test(token) &&
          token.length < 40 &&
          roleOf(section, tokens, at) !== 'name' &&
          marks.add(decimalMarkOf(token)),
      );
  }
  const usesCommas = marks.has(',') && !marks.has('.');

  const readToken = (line: InpLine, section: Section, token: string, at: number): string => {
    const role = roleOf(section, line.tokens, at);
    if (role === 'name') return token;
    const text = token.replace(/^[−–]/, '-');
    const digits = text.replace(/^[+-]/, '');
    const fault = (cause: string): string => (faults.add(line, section, token, cause), '1');
    if (token.length > 60) return role === 'number' ? fault('is not a number.') : token;
    if (
      (usesCommas && section !== 'OPTIONS' ? POINT_OR_THOUSANDS : COMMA_OR_THOUSANDS).test(digits) &&
      (!usesCommas || !text.includes(','))
    )
      return fault(
        `could be ${text.replace(/[.,]/, '')} or ${Number(text.replace(',', '.'))}. Write it with no thousands mark.`,
      );
    const hasComma = COMMA_NUMBER.test(text);
    if (!hasComma && !PLAIN_NUMBER.test(text)) return role === 'number' ? fault('is not a number.') : token;
    if (hasComma) notes.add('Decimal commas were read as decimal points.');
    const value = Number(text.replace(',', '.'));
    if (Math.abs(value) > LARGEST) return fault('is too large.');
    return text.length > 24 ? String(value) : text.replace(',', '.');
  };
  for (const section of SECTIONS)
    document[section] = document[section].map((line) => ({
      ...line,
      tokens: line.tokens.map((token, at) => readToken(line, section, token, at)),
    }));
}
