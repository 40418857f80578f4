import { type MathNode, parse } from 'mathjs/number';
import { didYouMean, OUTPUT_NAMES, refuse, SWEEP_LIMITS } from '#contracts';
import { toSignificant } from '#numerics';
import { quoted } from '#units';
import type { Outputs } from './outputs.ts';

const OPERATORS = ['add', 'subtract', 'multiply', 'divide', 'pow', 'unaryMinus', 'unaryPlus'];
const FUNCTIONS = ['abs', 'exp', 'log', 'max', 'min', 'round', 'sqrt'];
const ARITHMETIC = `Use numbers, outputs, + - * / ^, brackets, and ${FUNCTIONS.join(', ')}.`;

/** The members that the kinds of node which are let through have between them. */
interface Node {
  readonly type: string;
  readonly name?: string;
  readonly value?: unknown;
  readonly fn?: string | Node;
  readonly args?: readonly Node[];
  readonly content?: Node;
}

/** Why a formula is more than arithmetic, if it is. Only what is named here is ever evaluated. */
function objectionTo(
  { type, name = '', value, fn, args = [], content }: Node,
  depth: number,
): string | undefined {
  if (depth > SWEEP_LIMITS.formulaDepth) return `This is nested more than ${SWEEP_LIMITS.formulaDepth} deep.`;
  if (type === 'ConstantNode') return typeof value === 'number' ? undefined : ARITHMETIC;
  if (type === 'SymbolNode')
    return OUTPUT_NAMES.some((output) => output === name)
      ? undefined
      : `${quoted(name)} is not an output.${didYouMean(name, OUTPUT_NAMES)}`;
  const isAllowed =
    type === 'ParenthesisNode' ||
    (type === 'OperatorNode' && OPERATORS.includes(fn as string)) ||
    (type === 'FunctionNode' &&
      (fn as Node).type === 'SymbolNode' &&
      FUNCTIONS.includes((fn as Node).name ?? ''));
  if (!isAllowed) return ARITHMETIC;
  return (content ? [content] : args).map((inner) => objectionTo(inner, depth + 1)).find(Boolean);
}

/** Its result is null where an output that it uses is missing, or where it is no finite number. */
export function compileFormula(text: string, path: string): (outputs: Outputs) => number | null {
  let tree: MathNode;
  try {
    tree = parse(text);
  } catch (error) {
    return refuse('invalid', path, `${(error as Error).message}. ${ARITHMETIC}`);
  }
  const objection = objectionTo(tree as Node, 1);
  if (objection) refuse('invalid', path, objection);
  const compiled = tree.compile();
  const valueOf = (outputs: Outputs): unknown =>
    compiled.evaluate(new Map(Object.entries(outputs).map(([name, { value }]) => [name, value])));
  try {
    valueOf(Object.fromEntries(OUTPUT_NAMES.map((name) => [name, { value: 1, unit: '' }])));
  } catch (error) {
    // A function is given too few or too many values.
    refuse('invalid', path, `${(error as Error).message}.`);
  }
  return (outputs) => {
    try {
      const value = valueOf(outputs);
      return typeof value === 'number' && Number.isFinite(value) ? toSignificant(value, 6) + 0 : null;
    } catch {
      // This row lacks an output that it uses.

      return null;
    }
  };
}
