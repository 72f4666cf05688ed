import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantsOf, decimalsOf } from './constants.js';
import { comesFrom, type Reach } from './flow.js';
import { wordsOf } from './name-words.js';
import { calleeName, is, memberOf, unwrap } from './rule.js';
import type { Types } from './types.js';

type Node = TSESTree.Node;
type Arithmetic = TSESTree.BinaryExpression | TSESTree.AssignmentExpression;

/** The functions that read text as a float. */
export const FLOAT_PARSERS = /^(?:Number\.)?parseFloat$/;

const TO_WHOLE = /^Math\.(?:round|floor|ceil|trunc)$/;
const KEEPS_VALUE = /^(?:String|Number|BigInt|Math\.\w+)$/;
const TO_TEXT = /^(?:toFixed|toPrecision|toString|toLocaleString)$/;
const RATE_NAME =
  /\b(?:r|rate|ratio|fraction|percent|percentage|pct|discount|tax|vat|margin|markup|interest|apr|inflation|growth|spread|surcharge|commission|fee|tip|uplift)$/;

/** Finds floating-point arithmetic in which a fraction is evident. Arithmetic on whole numbers is exact, and passes. */
export class Floats {
  readonly #source: Readonly<TSESLint.SourceCode>;
  readonly #types: Types;
  readonly #reach: Reach;

  constructor(source: Readonly<TSESLint.SourceCode>, types: Types, reach: Reach) {
    this.#source = source;
    this.#types = types;
    this.#reach = reach;
  }

  /**
   * Whether a value was calculated or parsed as a float. `Math.round` makes a sound count of a float, but not a
   * sound amount, so `isAmount` says which of the two the value stands for.
   */
  feed(value: Node, isAmount: () => boolean): boolean {
    return this.#trace(value, (node) => this.hasFraction(node), isAmount);
  }

  /** Whether a fraction is evident in a number: a division, a fractional constant, `parseFloat` or `1 + rate`. */
  hasFraction(value: Node): boolean {
    return comesFrom(value, this.#source, 'extended', (node, follow) => {
      if (isArithmetic(node))
        return node.operator.startsWith('/') || isRateIdiom(node) || follow(node.left) || follow(node.right);
      if (is(node, 'UnaryExpression')) return follow(node.argument);
      if (!is(node, 'CallExpression'))
        return constantsOf(node, this.#source, this.#types).some((text) => decimalsOf(text) > 0);
      const name = calleeName(node) ?? '';
      if (FLOAT_PARSERS.test(name)) return true;
      return KEEPS_VALUE.test(name) && !TO_WHOLE.test(name) && node.arguments.some(follow);
    });
  }

  #trace(
    value: Node,
    isInexact: (node: Arithmetic) => boolean,
    isAmount: () => boolean,
    seen = new Set<Node>(),
  ): boolean {
    return comesFrom(value, this.#source, this.#reach, (node, follow) => {
      if (isArithmetic(node)) return !isPlainlyWhole(node) && isInexact(node) && this.#types.isNumber(node);
      if (is(node, 'UnaryExpression')) return follow(node.argument);
      if (is(node, 'TemplateLiteral')) return node.expressions.some(follow);
      if (!is(node, 'CallExpression') || seen.has(node)) return false;
      seen.add(node);

      const name = calleeName(node) ?? '';
      const [argument] = node.arguments;
      if (FLOAT_PARSERS.test(name)) return true;
      if (argument && TO_WHOLE.test(name)) {
        // Nobody rounds a whole number, so the rounding shows a fraction. Only integer division is exact.
        const isLossy = (inner: Arithmetic): boolean => name === 'Math.round' || !this.#dividesWholes(inner);
        return isAmount() && this.#trace(argument, isLossy, isAmount, seen);
      }
      if (KEEPS_VALUE.test(name)) return node.arguments.some(follow);

      const member = memberOf(node.callee);
      if (!member || !TO_TEXT.test(member.name) || !this.#types.isNumber(member.receiver)) return false;
      return member.name === 'toFixed' && argument && isAmount()
        ? this.#trace(member.receiver, () => true, isAmount, seen)
        : follow(member.receiver);
    });
  }

  #dividesWholes({ operator, left, right }: Arithmetic): boolean {
    return operator === '/' && !this.hasFraction(left) && !this.hasFraction(right);
  }
}

/** Whether the node is `a + b`, `a *= b` or the like. */
export function isArithmetic(node: Node): node is Arithmetic {
  return (is(node, 'BinaryExpression') || is(node, 'AssignmentExpression')) && /^[-+*/%]/.test(node.operator);
}

/** Whether the node is like `1 + rate` or `1 - discount`. Only the name tells it from a count like `1 + guests`. */
function isRateIdiom({ operator, left, right }: Arithmetic): boolean {
  const isOneAndRate = (one: Node, rate: Node): boolean =>
    is(one, 'Literal') && one.value === 1 && RATE_NAME.test(wordsOf(rate));
  return (
    ['+', '-'].includes(operator) && (isOneAndRate(unwrap(left), right) || isOneAndRate(unwrap(right), left))
  );
}

/** Sums and products of whole literals and lengths are exact. */
function isPlainlyWhole(node: Node): boolean {
  if (is(node, 'BinaryExpression'))
    return (
      ['+', '-', '*', '%'].includes(node.operator) && isPlainlyWhole(node.left) && isPlainlyWhole(node.right)
    );
  if (is(node, 'AssignmentExpression'))
    return ['+=', '-='].includes(node.operator) && isPlainlyWhole(node.right);
  return is(node, 'Literal')
    ? Number.isInteger(node.value)
    : ['length', 'size'].includes(memberOf(node)?.name ?? '');
}
