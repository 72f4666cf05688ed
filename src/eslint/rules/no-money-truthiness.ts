import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { mayBeMissing } from '../flow/absence.js';
import { defineRule, type Rule } from './define-rule.js';
import { asReceiver, calleeName, is, memberOf, unwrap } from '../syntax/nodes.js';
import { functionReturning, methodTaking, readsOfResult, variableNamed } from '../syntax/surroundings.js';
import { isAmount, isFromMintmark, isImmutable } from '../types/values.js';

const MESSAGES = {
  amount:
    'An amount is an object, so it counts as true even when it is zero. Ask with isZero() or isPositive().',
  ratio:
    'A ratio or a percentage is an object, so it counts as true even when it is zero. Ask with isZero().',
  filter: 'Every amount counts as true, so Boolean lets zero through. Pass (amount) => !amount.isZero().',
  uncalled: '{{name}} is a method, so it counts as true until it is called. Write {{name}}().',
  compare:
    'compare() returns 0, which counts as false, when the two are equal. Use equals(), lessThan() or greaterThan(), or compare the result with 0.',
  replace: 'Write `{{text}}`.',
};

/** Methods of a list that treat what their callback returns as true or false. */
const TAKES_PREDICATE = /^(?:filter|find|findIndex|findLast|findLastIndex|some|every)$/;

/** Reports a condition that is always true, or that means the opposite of how it reads. */
export const noMoneyTruthiness: Rule = defineRule(
  'Ask an amount whether it is zero, instead of using it as a condition',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;
    // Without `strictNullChecks` every type hides `undefined`, so any test may be a test for it.
    const knowsAbsence = types.checker
      .getNullableType(types.checker.getStringType(), types.checker.getUndefinedType().flags)
      .isUnion();

    /** Whether only the truth of the expression matters, and not its value. */
    function isCondition(node: TSESTree.Node): boolean {
      const { parent } = node;
      if (!parent) return false;
      if (is(parent, 'LogicalExpression') || is(parent, 'ChainExpression')) return isCondition(parent);
      if (is(parent, 'UnaryExpression')) return parent.operator === '!';
      if (is(parent, 'CallExpression')) return calleeName(parent) === 'Boolean' && parent.callee !== node;
      if ('test' in parent) return parent.test === node && !is(parent, 'SwitchCase');
      return TAKES_PREDICATE.test(methodTaking(functionReturning(node))?.name ?? '');
    }

    /** Whether this is `if (!amount) throw`, which guards against callers that the compiler has not checked. */
    function isGuard(node: TSESTree.Node): boolean {
      if (!is(node.parent, 'UnaryExpression')) return false;
      let outer = node.parent.parent;
      while (is(outer, 'LogicalExpression')) outer = outer.parent;
      if (!is(outer, 'IfStatement')) return false;
      const { consequent } = outer;
      const last = is(consequent, 'BlockStatement') ? consequent.body.at(-1) : consequent;
      return is(last, 'ThrowStatement');
    }

    function isAlwaysPresent(type: ts.Type, node: TSESTree.Node): boolean {
      const isNullable = types.cases(type).some((each) => each.getNonNullableType() !== each);
      return knowsAbsence && !isNullable && !mayBeMissing(node, sourceCode, types);
    }

    function isComparison(node: TSESTree.Node): boolean {
      const call = unwrap(node);
      if (is(call, 'CallExpression')) {
        const member = memberOf(call.callee);
        return member?.name === 'compare' && isImmutable(types.of(member.receiver), types);
      }
      // A comparator may test a result and then return it, so a variable counts only if it is never used as a number.
      const declaration = variableNamed(call, sourceCode)?.defs[0]?.node;
      const init = is(declaration, 'VariableDeclarator') ? declaration.init : null;
      return (
        is(init, 'CallExpression') &&
        isComparison(init) &&
        !!readsOfResult(init, sourceCode)?.every(isCondition)
      );
    }

    function report(
      node: TSESTree.Node,
      messageId: keyof typeof MESSAGES,
      text?: string,
      name?: string,
    ): void {
      context.report({
        node,
        messageId,
        data: { name },
        suggest: text
          ? [{ messageId: 'replace', data: { text }, fix: (fixer) => fixer.replaceText(node, text) }]
          : [],
      });
    }

    function checkAmount(node: TSESTree.Node): void {
      const { parent } = node;
      const isZero = `${asReceiver(node, sourceCode)}.isZero()`;
      if (is(parent, 'UnaryExpression')) report(parent, 'amount', isZero);
      else
        report(
          node,
          'amount',
          isCondition(node) || (is(parent, 'LogicalExpression') && is(parent.right, 'JSXElement'))
            ? `!${isZero}`
            : undefined,
        );
    }

    function check(node: TSESTree.Node | null): void {
      if (!node || is(node, 'BinaryExpression') || is(node, 'UnaryExpression') || is(node, 'Literal')) return;
      if (is(node, 'LogicalExpression')) {
        // The left side has a listener of its own. `maybe ?? zero` is tested as a whole.
        if (node.operator !== '??' || isCondition(node)) check(node.right);
        return;
      }
      const type = types.of(node);
      const method = type.getNonNullableType();
      const [signature] = method.getCallSignatures();
      if (signature) {
        const isPredicate = signature.getReturnType() === types.checker.getBooleanType();
        const owner = memberOf(node)?.receiver;
        if (
          !isPredicate ||
          !isFromMintmark(method.getSymbol()) ||
          !owner ||
          !isImmutable(types.of(owner), types)
        )
          return;
        const call = signature.parameters.length === 0 ? `${sourceCode.getText(node)}()` : undefined;
        report(node, 'uncalled', call, memberOf(node)?.name);
      } else if (isAmount(type, types)) {
        if (!isGuard(node) && isAlwaysPresent(type, node)) checkAmount(node);
      } else if (isImmutable(type, types)) {
        if (types.has(type, 'toFixed') && !isGuard(node) && isAlwaysPresent(type, node))
          report(node, 'ratio');
      } else if (isComparison(node)) {
        // `a.compare(b) || next` is how a comparator breaks a tie.
        const breaksTie =
          is(node.parent, 'LogicalExpression') && node.parent.operator === '||' && !isCondition(node);
        if (!breaksTie && !is(node.parent, 'AssignmentExpression')) report(node, 'compare');
      }
    }

    const checkTest = ({ test }: { test: TSESTree.Node | null }): void => check(test);
    const checkReturned = (node: TSESTree.Node | null): void => {
      if (node && isCondition(node)) check(node);
    };

    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      ConditionalExpression: checkTest,
      ArrowFunctionExpression: ({ body }) => checkReturned(is(body, 'BlockStatement') ? null : body),
      ReturnStatement: ({ argument }) => checkReturned(argument),

      UnaryExpression({ operator, argument }): void {
        if (operator === '!') check(argument);
      },

      LogicalExpression({ operator, left }): void {
        // In `(isDue && fee) || zero`, the fee is chosen rather than tested.
        const isChoice = operator === '||' && is(left, 'LogicalExpression') && !isCondition(left);
        if (operator !== '??' && !isChoice) check(left);
      },

      AssignmentExpression({ operator, left }): void {
        if (operator === '||=' || operator === '&&=') check(left);
      },

      CallExpression(node): void {
        const [argument] = node.arguments;
        if (argument && calleeName(node) === 'Boolean') check(argument);
        if (!is(argument, 'Identifier') || argument.name !== 'Boolean') return;
        const member = memberOf(node.callee);
        const element =
          member &&
          TAKES_PREDICATE.test(member.name) &&
          types.of(member.receiver).getNonNullableType().getNumberIndexType();
        if (element && isAmount(element, types) && isAlwaysPresent(element, member.receiver))
          report(argument, 'filter', '(amount) => !amount.isZero()');
      },
    };
  },
);
