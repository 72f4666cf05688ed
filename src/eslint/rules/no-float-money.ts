import type { TSESTree } from '@typescript-eslint/utils';
import { isCount, moneyNames, NAME_OPTIONS, type NameOptions } from '../guesses/money-names.js';
import { wordsOf } from '../guesses/words.js';
import { defineRule, type Rule } from './define-rule.js';
import { calleeName, is, memberOf, unwrap } from '../syntax/nodes.js';

const MESSAGES = {
  cents:
    'This seems to turn an amount into minor units with a float, and 19.99 * 100 is 1998.9999999999998. Read the amount as money, and take its `minorUnits`.',
  rounding:
    'This seems to round a float product of money, which can be a cent off: Math.round(50 * 1.15) is 57, although the product is 57.5. Use `multiply` and `round` on money.',
  parse:
    'This seems to read an amount with parseFloat, which takes "1,234.50" for 1 and gives a float. Use parseMoney for what people type, and a currency\'s `rounded` for plain decimals.',
};

const ROUNDERS = /^Math\.(?:round|floor|ceil|trunc)$|^(?:Number\.)?parseInt$/;
const FLOAT_PARSERS = /^(?:Number\.)?parseFloat$/;
const KEEPS_UNIT = /^(?:Number|Math\.abs|(?:Number\.)?parseFloat)$/;
const MINOR_UNITS: readonly unknown[] = [100, 1000];

/** The operands of a chain of multiplications and divisions. */
interface Product {
  readonly factors: TSESTree.Node[];
  readonly divisors: TSESTree.Node[];
}

function productOf(expression: TSESTree.Node): Product {
  const node = unwrap(expression);
  if (!isProduct(node)) return { factors: [node], divisors: [] };
  const [left, right] = [productOf(node.left), productOf(node.right)];
  const [over, under] =
    node.operator === '*' ? [right.factors, right.divisors] : [right.divisors, right.factors];
  return { factors: [...left.factors, ...over], divisors: [...left.divisors, ...under] };
}

function isProduct(node: TSESTree.Node | undefined): node is TSESTree.BinaryExpression {
  return is(node, 'BinaryExpression') && (node.operator === '*' || node.operator === '/');
}

function isMinorUnit(node: TSESTree.Node): boolean {
  if (is(node, 'BinaryExpression'))
    return node.operator === '**' && is(node.left, 'Literal') && node.left.value === 10;
  return is(node, 'Literal') && MINOR_UNITS.includes(node.value);
}

/** Returns the call that rounds this number, or a sum that it is a part of. */
function roundingOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (is(parent, 'BinaryExpression') && /^[-+]$/.test(parent.operator)) return roundingOf(parent);
  if (is(parent, 'MemberExpression')) return memberOf(parent)?.name === 'toFixed' ? parent.parent : undefined;
  if (!is(parent, 'CallExpression')) return undefined;
  return ROUNDERS.test(calleeName(parent) ?? '') || /round/.test(wordsOf(parent.callee)) ? parent : undefined;
}

/** Returns the variable or field that is given this value. */
function targetOf({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  if (is(parent, 'VariableDeclarator')) return parent.id;
  if (is(parent, 'AssignmentExpression')) return parent.left;
  if (is(parent, 'LogicalExpression')) return targetOf(parent);
  return is(parent, 'Property') ? parent.key : undefined;
}

/** Reports the usual float bugs in code that holds money in numbers. It knows money by its name. */
export const noFloatMoney: Rule = defineRule<keyof typeof MESSAGES, NameOptions>(
  'Do not calculate money with floats',
  MESSAGES,
  (context, types, options) => {
    const isMoneyName = moneyNames(options);

    function seemsMoney(expression: TSESTree.Node | undefined): boolean {
      const node = expression && unwrap(expression);
      if (is(node, 'LogicalExpression')) return seemsMoney(node.left);
      if (is(node, 'UnaryExpression')) return seemsMoney(node.argument);
      if (is(node, 'BinaryExpression'))
        return /^[-+]$/.test(node.operator) && [node.left, node.right].some(seemsMoney);
      if (is(node, 'CallExpression')) {
        if (KEEPS_UNIT.test(calleeName(node) ?? '')) return seemsMoney(node.arguments[0]);
        const method = memberOf(node.callee);
        return seemsMoney(
          /^(?:replace(?:All)?|trim)$/.test(method?.name ?? '') ? method?.receiver : node.callee,
        );
      }
      return !!node && isMoneyName(wordsOf(node));
    }

    function checkProduct(node: TSESTree.BinaryExpression): void {
      const { factors, divisors } = productOf(node);
      const operands = [...factors, ...divisors];
      // Money that is divided by money is a share.
      if (factors.filter(seemsMoney).length <= divisors.filter(seemsMoney).length) return;
      if (operands.some((each) => isCount(wordsOf(each), operands))) return;
      if (types.fits(types.of(node), types.checker.getBigIntType()) && !types.isBlank(types.of(node))) return;

      const rounding = roundingOf(node);
      const isScaling = operands.filter((each) => !isMinorUnit(each)).length === 1;
      if (!rounding) {
        if (isScaling && divisors.length === 0) context.report({ node, messageId: 'cents' });
        return;
      }
      // Math.round(price * 100) is right for whole cents. Dividing it again shows that there were fractions to round.
      if (factors.length > 1 && (!isScaling || isProduct(rounding.parent)))
        context.report({ node: rounding, messageId: 'rounding' });
    }

    return {
      BinaryExpression(node): void {
        if (isProduct(node) && !isProduct(node.parent)) checkProduct(node);
      },
      CallExpression(node): void {
        if (!FLOAT_PARSERS.test(calleeName(node) ?? '')) return;
        if (seemsMoney(node) || seemsMoney(targetOf(node))) context.report({ node, messageId: 'parse' });
      },
    };
  },
  NAME_OPTIONS,
);
