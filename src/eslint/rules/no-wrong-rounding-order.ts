import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { apiName, relabelledBy } from '../types/api.js';
import { isUsedAsFact } from '../flow/booked-facts.js';
import { constantsOf } from '../flow/constants.js';
import { comesFrom } from '../flow/comes-from.js';
import { isDeliberate, MODE_POSITIONS, roundsMoney, roundsResult } from '../types/roundings.js';
import { defineRule, type Rule } from './define-rule.js';
import { asReceiver, calleeName, is, memberOf, type MethodCall } from '../syntax/nodes.js';

type Call = TSESTree.CallExpression;

/** The modes that promise never to cross the true value. */
const DIRECTED_MODES = /^(?:floor|ceil|trunc|expand)$/;

const MESSAGES = {
  parts:
    'Parts that are rounded one by one may no longer add up to the whole. Round the whole first and then divide it, as in total.round().split(3). A part can then differ by a minor unit.',
  twice:
    'Precise money is converted to the nearest precise amount, so rounding that in one direction can be a minor unit off. Convert money.exact() instead.',
  again:
    "This amount has just been rounded, and a second rounding can land a whole step off. Call {{name}}() on the amount as it was before. If a rule prescribes both roundings, name the mode of the first, as in round('halfExpand').",
  convertExactly: 'Convert the exact amount.',
};

/** Reports steps of a calculation that round earlier, later or more often than the result can bear. */
export const noWrongRoundingOrder: Rule = defineRule(
  'Round before splitting, and round once',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;
    const isAlways = (node: TSESTree.Node, test: (value: string) => boolean): boolean => {
      const values = constantsOf(node, sourceCode, types);
      return values.length > 0 && values.every(test);
    };

    /** Whether a value is precise money that was converted, and so rounded to the nearest precise amount. */
    const isConvertedPrecise = (value: TSESTree.Node): boolean =>
      comesFrom(value, sourceCode, (node, follow) => {
        if (!is(node, 'CallExpression')) return false;
        const relabelled = relabelledBy(node, types);
        if (relabelled) return follow(relabelled);
        const [money, mode] = node.arguments;
        return (
          apiName(node, types) === 'ConversionRate.convert' &&
          !!money &&
          types.isMoney(money, 'precise') &&
          (!mode || isAlways(mode, (name) => name.startsWith('half')))
        );
      });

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
        isConvertedPrecise(receiver) &&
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
      },
    };
  },
);
