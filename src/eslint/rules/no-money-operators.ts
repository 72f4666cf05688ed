import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { defineRule, type Rule } from './define-rule.js';
import { asReceiver, calleeName, is, memberOf } from '../syntax/nodes.js';
import { isComparedByValue } from '../types/values.js';

const COMPARISONS: Readonly<Partial<Record<string, string>>> = {
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanOrEqual',
  '===': 'equals',
  '==': 'equals',
  '!==': 'equals',
  '!=': 'equals',
};

const SEARCHES: Readonly<Partial<Record<string, string>>> = {
  includes: 'some',
  indexOf: 'findIndex',
  lastIndexOf: 'findLastIndex',
};

const LIST_METHODS = new Set(['sort', 'toSorted', ...Object.keys(SEARCHES)]);

const MESSAGES = {
  compare:
    'The operator `{{operator}}` does not compare these objects by their values. Use {{method}}() instead.',
  number:
    'An amount cannot be turned into a number. Calculate with its methods, such as negate(), or read its `amount` as text.',
  sort: 'Without a comparator, amounts are sorted as text, so 100 comes before 20. Pass (a, b) => a.compare(b).',
  search:
    '{{name}}() looks for the same object, so it misses an equal amount. Use {{method}}() with equals() instead.',
  replace: 'Replace it with {{text}}.',
};

/** Reports JavaScript's own comparing, sorting and searching of amounts. */
export const noMoneyOperators: Rule = defineRule(
  'Compare, sort and search amounts by their value',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;
    const replace = (
      node: TSESTree.Node,
      text: string,
      isSafe: boolean,
    ): TSESLint.ReportSuggestionArray<'replace'> =>
      isSafe ? [{ messageId: 'replace', data: { text }, fix: (fixer) => fixer.replaceText(node, text) }] : [];

    function checkListCall(node: TSESTree.CallExpression, list: TSESTree.Expression, name: string): void {
      const element = types.of(list).getNumberIndexType();
      const [argument, more] = node.arguments;
      const method = SEARCHES[name];
      const receiver = asReceiver(list, sourceCode);

      if ((name === 'sort' || name === 'toSorted') && !argument) {
        const suggest = replace(
          node,
          `${receiver}.${name}((a, b) => a.compare(b))`,
          types.accepts(element, 'compare'),
        );
        context.report({ node, messageId: 'sort', suggest });
      } else if (method && argument && types.isMoney(argument)) {
        // The argument moves into a callback, where it must mean the same and do nothing.
        const isSafe =
          !more &&
          is(argument, 'Identifier') &&
          argument.name !== 'each' &&
          types.accepts(element, 'equals', types.of(argument));
        const suggest = replace(
          node,
          `${receiver}.${method}((each) => each.equals(${sourceCode.getText(argument)}))`,
          isSafe,
        );
        context.report({ node, messageId: 'search', data: { name, method }, suggest });
      }
    }

    return {
      BinaryExpression(node): void {
        const { left, operator, right } = node;
        const method = COMPARISONS[operator];
        if (!method || (method === 'equals' && (is(left, 'Literal') || is(right, 'Literal')))) return;
        const sides = [left, right].filter((side) => types.isMoney(side)).length;
        const areValues = (): boolean =>
          [left, right].every((side) => isComparedByValue(types.of(side), types));
        if (sides < (method === 'equals' ? 2 : 1) && !(method === 'equals' && areValues())) return;
        if (method === 'equals' && isUnderAbsenceCheck(node, sourceCode)) return;

        const text = `${operator.startsWith('!') ? '!' : ''}${asReceiver(left, sourceCode)}.${method}(${sourceCode.getText(right)})`;
        const isSafe =
          !is(right, 'SequenceExpression') && types.accepts(types.of(left), method, types.of(right));
        context.report({
          node,
          messageId: 'compare',
          data: { operator, method },
          suggest: replace(node, text, isSafe),
        });
      },

      UnaryExpression(node): void {
        if (['+', '-', '~'].includes(node.operator) && types.isMoney(node.argument))
          context.report({ node, messageId: 'number' });
      },

      CallExpression(node): void {
        const [argument] = node.arguments;
        if (calleeName(node) === 'Number' && argument && types.isMoney(argument))
          context.report({ node, messageId: 'number' });
        const member = memberOf(node.callee);
        if (member && LIST_METHODS.has(member.name) && types.isMoneyList(member.receiver))
          checkListCall(node, member.receiver, member.name);
      },
    };
  },
);

/** Whether one side is known to be missing, as in `if (!a || !b) return a === b`, where identity is what is meant. */
function isUnderAbsenceCheck(
  comparison: TSESTree.BinaryExpression,
  source: Readonly<TSESLint.SourceCode>,
): boolean {
  const checks = [comparison.left, comparison.right]
    .map((side) => source.getText(side))
    .flatMap((side) => [`!${side}`, `${side} === undefined`, `${side} === null`, `${side} == null`]);
  const path = [...source.getAncestors(comparison), comparison];
  return path.some(
    (node, depth) =>
      (is(node, 'IfStatement') || is(node, 'ConditionalExpression')) &&
      node.consequent === path[depth + 1] &&
      source
        .getText(node.test)
        .split('||')
        .every((check) => checks.includes(check.trim())),
  );
}
