import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantsOf, decimalsOf } from './constants.js';
import { comesFrom } from './comes-from.js';
import { calleeName, is, memberOf } from '../syntax/nodes.js';
import type { Types } from '../types/types.js';

type Node = TSESTree.Node;

/** A calculation with two operands. */
type Arithmetic = TSESTree.BinaryExpression | TSESTree.AssignmentExpression;

/** The functions that read text as a float. */
export const FLOAT_PARSERS = /^(?:Number\.)?parseFloat$/;

const TO_WHOLE = /^Math\.(?:round|floor|ceil|trunc)$/;
const KEEPS_VALUE = /^(?:String|Number|BigInt|Math\.\w+)$/;
const TO_TEXT = /^(?:toFixed|toPrecision|toString|toLocaleString)$/;

/** Finds floating-point arithmetic in which a fraction is evident. Arithmetic on whole numbers is exact, and passes. */
export class Floats {
  readonly #source: Readonly<TSESLint.SourceCode>;
  readonly #types: Types;

  constructor(source: Readonly<TSESLint.SourceCode>, types: Types) {
    this.#source = source;
    this.#types = types;
  }

  /**
   * Whether a value was calculated or parsed as a float. `Math.round` makes a sound count of a float, but not a
   * sound amount, so `isAmount` says which of the two the value stands for.
   */
  feed(value: Node, isAmount: () => boolean): boolean {
    return this.#trace(value, (node) => this.hasFraction(node), isAmount);
  }

  /** Whether a fraction is evident in a number: a division, a fractional constant or `parseFloat`. */
  hasFraction(value: Node): boolean {
    return comesFrom(value, this.#source, (node, follow) => {
      if (isArithmetic(node)) return node.operator.startsWith('/') || follow(node.left) || follow(node.right);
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
    return comesFrom(value, this.#source, (node, follow) => {
      if (isArithmetic(node))
        return (
          !this.#isWhole(node) && !this.#movesPoint(node) && isInexact(node) && this.#types.isNumber(node)
        );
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

  /** Whether a number was scaled up as in `euros * 100`, which is not whole for 19.99. */
  isScaledUp(value: Node): boolean {
    return comesFrom(value, this.#source, (node, follow) => {
      if (is(node, 'CallExpression'))
        return /^(?:BigInt|String|Number)$/.test(calleeName(node) ?? '') && node.arguments.some(follow);
      if (!isArithmetic(node) || !this.#types.isNumber(node)) return false;
      const scales = (one: Node, other: Node): boolean => this.#isPowerOfTen(one) && !this.#isWhole(other);
      const { operator, left, right } = node;
      return (
        (operator.startsWith('*') && operator !== '**' && (scales(left, right) || scales(right, left))) ||
        follow(left) ||
        follow(right)
      );
    });
  }

  /** Whether the node is like `cents / 100`. JavaScript prints such a quotient exactly. */
  #movesPoint(node: Arithmetic): boolean {
    return this.#dividesWholes(node) && this.#isPowerOfTen(node.right);
  }

  #isPowerOfTen(node: Node): boolean {
    if (is(node, 'BinaryExpression') && node.operator === '**') return this.#isPowerOfTen(node.left);
    const values = constantsOf(node, this.#source, this.#types);
    return values.length > 0 && values.every((text) => /^10+$/.test(text));
  }

  /** Sums and products of whole constants, lengths and rounded numbers are exact. */
  #isWhole(node: Node): boolean {
    if (is(node, 'BinaryExpression'))
      return (
        ['+', '-', '*', '%'].includes(node.operator) && this.#isWhole(node.left) && this.#isWhole(node.right)
      );
    if (is(node, 'AssignmentExpression'))
      return ['+=', '-='].includes(node.operator) && this.#isWhole(node.right);
    if (is(node, 'CallExpression')) return TO_WHOLE.test(calleeName(node) ?? '');
    if (is(node, 'Literal')) return Number.isInteger(node.value);
    const member = memberOf(node);
    if (member?.name !== 'length' && member?.name !== 'size') return false;
    const owner = this.#types.checker.getApparentType(this.#types.of(member.receiver).getNonNullableType());
    return owner.getNumberIndexType() !== undefined || this.#types.isInstalled(member.receiver);
  }

  #dividesWholes({ operator, left, right }: Arithmetic): boolean {
    return operator === '/' && !this.hasFraction(left) && !this.hasFraction(right);
  }
}

/** Whether the node is `a + b`, `a *= b` or the like. */
function isArithmetic(node: Node): node is Arithmetic {
  return (is(node, 'BinaryExpression') || is(node, 'AssignmentExpression')) && /^[-+*/%]/.test(node.operator);
}
