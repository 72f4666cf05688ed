import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { apiName, relabelledBy } from '../types/api.js';
import { isUsedAsFact } from '../flow/booked-facts.js';
import { constantsOf } from '../flow/constants.js';
import { methodCalledOn } from '../flow/destinations.js';
import { comesFrom } from '../flow/comes-from.js';
import { Origins } from '../flow/origins.js';
import { isDeliberate, MODE_POSITIONS, roundsMoney, roundsResult } from '../types/roundings.js';
import { defineRule, type Rule } from './define-rule.js';
import { asReceiver, calleeName, is, memberOf, type MethodCall } from '../syntax/nodes.js';

type Call = TSESTree.CallExpression;

/** The modes that promise never to cross the true value. */
const DIRECTED_MODES = /^(?:floor|ceil|trunc|expand)$/;

/** By default, precise money has at least four more decimals than rounded money. */
const SPARE_DIGITS = 10_000;

const MESSAGES = {
  divideFirst:
    'divide() rounds its result, and multiply() then enlarges that error. Multiply first, or call exact() before you divide. If a rule prescribes this order, pass divide() a rounding mode.',
  parts:
    'Parts that are rounded one by one may no longer add up to the whole. Round the whole first and then divide it, as in total.round().split(3). A part can then differ by a minor unit.',
  twice:
    'convert() has already rounded to the nearest precise amount, so rounding again in one direction can be a minor unit off. Write rate.convertAndRound(money, mode) instead, which rounds once. To round to a cash step or keep the remainder, convert money.exact().',
  again:
    "This amount has just been rounded, and a second rounding can land a whole step off. Call {{name}}() on the amount as it was before. If a rule prescribes both roundings, name the mode of the first, as in round('halfExpand').",
  multiplyFirst: 'Multiply before dividing.',
  convertExactly: 'Convert the exact amount.',
};

/** Reports steps of a calculation that round earlier, later or more often than the result can bear. */
export const noWrongRoundingOrder: Rule = defineRule(
  'Multiply before dividing, round before splitting, and round once',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;
    const constants = (node: TSESTree.Node): string[] => constantsOf(node, sourceCode, types);
    const isAlways = (node: TSESTree.Node, test: (value: string) => boolean): boolean => {
      const values = constants(node);
      return values.length > 0 && values.every(test);
    };

    /** Whether a value comes from a call of such a method, for which `test` holds. */
    const isResultOf = (
      value: TSESTree.Node,
      name: string,
      test: (call: Call, method: MethodCall) => boolean,
    ): boolean =>
      comesFrom(value, sourceCode, (node, follow) => {
        if (!is(node, 'CallExpression')) return false;
        const relabelled = relabelledBy(node, types);
        if (relabelled) return follow(relabelled);
        const method = memberOf(node.callee);
        return method?.name === name && types.isMoney(node, 'precise') && test(node, method);
      });

    function losesDigits(division: Call, { receiver }: MethodCall): boolean {
      const [divisor, mode] = division.arguments;
      if (!divisor || mode || !types.isMoney(receiver)) return false;
      const isExact =
        !types.isMoney(receiver, 'precise') &&
        isAlways(divisor, (value) => SPARE_DIGITS % Number(value) === 0);
      return !isExact && !isUsedAsFact(division, sourceCode, types);
    }

    function checkProduct(node: Call, quotient: TSESTree.Node): void {
      const [factor] = node.arguments;
      if (!factor || !isResultOf(quotient, 'divide', losesDigits)) return;
      if (enlargesError(factor, node))
        context.report({ node, messageId: 'divideFirst', suggest: swap(node, quotient) });
    }

    /** Whether a factor can be above 1. A share of the quotient, such as VAT, makes its error smaller. */
    function enlargesError(factor: TSESTree.Node, product: Call): boolean {
      if (types.has(types.of(factor), 'complement')) return false;
      if (!types.has(types.of(factor), 'divideWithRemainder')) return !isAlways(factor, isShare);
      return new Origins(sourceCode).roots(factor).some((root) => {
        const name = is(root, 'CallExpression') ? apiName(root, types) : undefined;
        // Of a ratio from elsewhere nothing is known, so it counts only where the smallest error changes the result.
        if (!is(root, 'CallExpression') || name !== 'Ratio.of') return isRoundedOneWay(product);
        return !isShare(root.arguments.map((each) => constants(each)[0] ?? 'unknown').join('/'));
      });
    }

    function isRoundedOneWay(amount: TSESTree.Node): boolean {
      const rounding = methodCalledOn(amount);
      const mode = rounding?.call.arguments[MODE_POSITIONS.get(rounding.name) ?? -1];
      return !!mode && isAlways(mode, (value) => DIRECTED_MODES.test(value));
    }

    function swap(product: Call, quotient: TSESTree.Node): TSESLint.ReportSuggestionArray<'multiplyFirst'> {
      const division = is(quotient, 'CallExpression') ? memberOf(quotient.callee) : undefined;
      if (!is(quotient, 'CallExpression') || division?.name !== 'divide' || product.arguments.length > 1)
        return [];
      if (is(product.parent, 'ChainExpression') || sourceCode.getText(product).includes('?.')) return [];
      const list = ({ arguments: all }: Call): string =>
        all.map((each) => sourceCode.getText(each)).join(', ');
      const text = `${asReceiver(division.receiver, sourceCode)}.multiply(${list(product)}).divide(${list(quotient)})`;
      return [{ messageId: 'multiplyFirst', fix: (fixer) => fixer.replaceText(product, text) }];
    }

    const isPart = (value: TSESTree.Node): boolean =>
      comesFrom(value, sourceCode, (node, follow) => {
        if (!is(node, 'CallExpression')) {
          const member = memberOf(node);
          return !!member && follow(member.receiver);
        }
        if (calleeName(node) === 'Object.values') return node.arguments.some(follow);
        const method = memberOf(node.callee);
        return (
          !!method && ['split', 'allocate'].includes(method.name) && types.isMoney(method.receiver, 'precise')
        );
      });

    function roundsToNearest({ arguments: [, mode] }: Call, { receiver }: MethodCall): boolean {
      return (
        types.isBranded(types.of(receiver)) && (!mode || isAlways(mode, (value) => value.startsWith('half')))
      );
    }

    function convertExactly({
      name,
      receiver,
    }: MethodCall): TSESLint.ReportSuggestionArray<'convertExactly'> {
      // The remainder, or a variable in between, would change its type.
      if (name === 'roundWithRemainder' || !is(receiver, 'CallExpression')) return [];
      const [money, mode] = receiver.arguments;
      if (!money || mode || memberOf(receiver.callee)?.name !== 'convert' || !types.isMoney(money)) return [];
      const text = `${asReceiver(money, sourceCode)}.exact()`;
      return [{ messageId: 'convertExactly', fix: (fixer) => fixer.replaceText(money, text) }];
    }

    const isJustRounded = (value: TSESTree.Node, rounding: Call): boolean =>
      types.isMoney(value, 'rounded') &&
      comesFrom(value, sourceCode, (node, follow) => {
        if (!is(node, 'CallExpression')) return false;
        const relabelled = relabelledBy(node, types);
        if (relabelled) return follow(relabelled);
        return (
          (roundsMoney(node, types) || roundsResult(node, types)) &&
          !isDeliberate(node, types) &&
          !isUsedAsFact(node, sourceCode, types, rounding)
        );
      });

    function checkRounding(node: Call, method: MethodCall, mode: TSESTree.Node | undefined): void {
      const { name, receiver } = method;
      if (name !== 'roundWithRemainder' && isPart(receiver) && types.isMoney(receiver, 'precise')) {
        context.report({ node, messageId: 'parts' });
      } else if (isJustRounded(receiver, node)) {
        context.report({ node, messageId: 'again', data: { name } });
      } else if (
        mode &&
        isResultOf(receiver, 'convert', roundsToNearest) &&
        isAlways(mode, (value) => DIRECTED_MODES.test(value))
      ) {
        context.report({ node, messageId: 'twice', suggest: convertExactly(method) });
      }
    }

    return {
      CallExpression(node): void {
        const method = memberOf(node.callee);
        if (!method) return;
        const modePosition = MODE_POSITIONS.get(method.name);
        if (modePosition !== undefined) checkRounding(node, method, node.arguments[modePosition]);
        else if (method.name === 'multiply') checkProduct(node, method.receiver);
      },
    };
  },
);

/** Whether a number, or a fraction such as '1/3', is at most 1. */
function isShare(text: string): boolean {
  const [top, bottom = '1'] = text.split('/');
  return Math.abs(Number(top) / Number(bottom)) <= 1;
}
