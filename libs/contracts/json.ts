import * as jsonc from 'jsonc-parser';
import { quoted } from '#units';
import { decodeText } from './decode-text.ts';
import { InputError } from './errors.ts';

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'this is not a JSON value. Text and field names need straight double quotes',
  InvalidNumberFormat: 'this number cannot be read',
  PropertyNameExpected:
    'a field name in double quotes is expected. Is there a comma too many, or a decimal comma?',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
};

/** No request nests half as deep, and the readers that follow recurse. */
const DEEPEST_NESTING = 24;

function refuseAt(line: number, column: number, cause: string): never {
  const message = `The JSON cannot be read at line ${line + 1}, column ${column + 1}: ${cause}`;
  throw new InputError('unreadable', [
    { path: '', message: /[.?]$/.test(message) ? message : `${message}.` },
  ]);
}

/** Stops at the first fault. A repeated field is one, since a parser would silently keep the last. */
function inspect(text: string): void {
  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > DEEPEST_NESTING) refuseAt(line, column, 'it is nested too deeply');
  };
  const leave = (): void => void open.pop();
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(name, _offset, _length, line, column): void {
      const names = open[open.length - 1];
      if (names.has(name)) refuseAt(line, column, `the field ${quoted(name)} is given twice`);
      names.add(name);
    },
    onError(code, _offset, _length, line, column): void {
      refuseAt(line, column, CAUSES[jsonc.printParseErrorCode(code)] ?? 'this character is not allowed here');
    },
  };
  jsonc.visit(text, visitor, { disallowComments: true });
}

export function parseJson(typed: string): unknown {
  // Word processors and web pages put no-break spaces into indentation.
  const text = typed.replace(/^[ \t\u00a0\ufeff]+/gm, (indent) => ' '.repeat(indent.length));
  if (text.trim() === '') throw new InputError('unreadable', [{ path: '', message: 'It is empty.' }]);
  inspect(text);
  return JSON.parse(text);
}

export function readJson(bytes: Uint8Array): unknown {
  return parseJson(decodeText(bytes));
}
