import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { defineRule, type Rule } from './define-rule.js';
import { is, isFunction, memberOf, unwrap } from '../syntax/nodes.js';
import {
  closest,
  functionReturning,
  methodTaking,
  readsOfResult,
  variableNamed,
  withWrappers,
} from '../syntax/surroundings.js';
import { isAmount, isFromMintmark, isImmutable, presentCases } from '../types/values.js';

const MESSAGES = {
  ignored:
    '{{name}}() returns a new value and leaves `{{receiver}}` as it was, so this call has no effect. Assign or return the result.',
  dropped:
    '{{name}}() returns the new state as `{{key}}`, but it is dropped and the old `{{receiver}}` is used again. Keep `{{key}}` from the result, and carry on with that.',
  unused: '{{name}}() only calculates, and changes none of its arguments. Assign or return the result.',
  assign: 'Assign the result to `{{receiver}}`.',
};

/** Methods that look something up or check it, and which a program may call only to see whether they throw. */
const CHECKS = /^(?:as|adopt|(?:get|assert|check|require)\w*|in|match|parse|rate|revive)$/;

const LOOPS = /^(?:For|While|DoWhile)/;
const LIST_METHODS = /^(?:forEach|map|flatMap|reduce|reduceRight)$/;

/** Reports a call on an immutable value whose result is thrown away. */
export const noIgnoredResult: Rule = defineRule(
  'Use the new value that an operation on an immutable value returns',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;

    function isDiscarded(expression: TSESTree.Node): boolean {
      const node = withWrappers(expression);
      const { parent } = node;
      if (is(parent, 'ExpressionStatement')) return true;
      if (is(parent, 'ForStatement')) return parent.test !== node;
      if (is(parent, 'SequenceExpression')) return parent.expressions.at(-1) !== node || isDiscarded(parent);
      if (is(parent, 'LogicalExpression')) return parent.right === node && isDiscarded(parent);
      if (is(parent, 'ConditionalExpression')) return parent.test !== node && isDiscarded(parent);

      const callback = functionReturning(node);
      const method = methodTaking(callback);
      if (method && LIST_METHODS.test(method.name))
        return method.name === 'forEach' || isDiscarded(method.call);
      if (!is(callback?.parent, 'JSXExpressionContainer')) return false;
      const [handler] = types.expectedOf(callback)?.getNonNullableType().getCallSignatures() ?? [];
      return handler?.getReturnType() === types.checker.getVoidType();
    }

    /** Whether the call ends a function that is handed to another to run, as `expect` and a benchmark take one. */
    function isRunByOthers(call: TSESTree.Node, receiver: TSESTree.Node): boolean {
      const statement = withWrappers(call).parent;
      const block = statement?.parent;
      const thunk = block?.parent;
      if (!is(block, 'BlockStatement') || block.body.at(-1) !== statement || !isFunction(thunk)) return false;
      // A field or a variable that can be assigned was more likely meant to change.
      const declaration = variableNamed(receiver, sourceCode)?.defs[0]?.parent;
      if (
        is(receiver, 'MemberExpression') ||
        (is(declaration, 'VariableDeclaration') && declaration.kind !== 'const')
      )
        return false;
      const isPassed = (use: TSESTree.Node): boolean =>
        is(use.parent, 'CallExpression') && use.parent.callee !== use;
      return thunk.params.length === 0 && (readsOfResult(thunk, sourceCode) ?? [thunk]).some(isPassed);
    }

    /** Whether the call is made only to see whether it throws or compiles. */
    function isProbe(call: TSESTree.Node, receiver: TSESTree.Node): boolean {
      if (isRunByOthers(call, receiver)) return true;
      const statement = withWrappers(call).parent;
      const comments = statement ? sourceCode.getCommentsBefore(statement) : [];
      if (comments.some(({ value }) => value.includes('@ts-expect-error'))) return true;
      const block = statement?.parent;
      const attempt = block?.parent;
      return (
        is(attempt, 'TryStatement') && attempt.block === block && !isReadLater(receiver, call, attempt.parent)
      );
    }

    /** Whether the same variable or field is read after the call, before anything is assigned to it. */
    function isReadLater(receiver: TSESTree.Node, call: TSESTree.Node, within: TSESTree.Node): boolean {
      const words = sourceCode.getTokens(receiver).map(({ value }) => value);
      const tokens = sourceCode.getTokens(within).filter(({ range }) => range[0] >= call.range[1]);
      const start = tokens.findIndex(
        (_, at) =>
          tokens[at - 1]?.value !== '.' &&
          tokens[at + words.length]?.value !== ':' &&
          words.every((word, offset) => tokens[at + offset]?.value === word),
      );
      return start >= 0 && tokens[start + words.length]?.value !== '=';
    }

    function isUsedAgain(receiver: TSESTree.Node, call: TSESTree.Node): boolean {
      let root = receiver;
      while (is(root, 'MemberExpression')) root = root.object;
      if (!is(root, 'Identifier') && !is(root, 'ThisExpression')) return false;

      const loop = closest(call, (outer) => LOOPS.test(outer.type) || isFunction(outer));
      const repeats = loop && (!isFunction(loop) || LIST_METHODS.test(methodTaking(loop)?.name ?? ''));
      const declaredAt = variableNamed(root, sourceCode)?.identifiers[0]?.range[0] ?? -1;
      if (repeats && declaredAt < loop.range[0])
        return !sourceCode.getText(loop).includes(`${sourceCode.getText(receiver)} = `);

      const block = closest(
        call,
        (outer) => /^(?:Block|Return|Program|SwitchCase)/.test(outer.type) || isFunction(outer),
      );
      return block !== undefined && isReadLater(receiver, call, block);
    }

    /** Returns the keys that the program reads from a result, or `undefined` if it keeps the whole of it. */
    function keysRead(expression: TSESTree.Node): string[] | undefined {
      const node = withWrappers(expression);
      const { parent } = node;
      if (is(parent, 'MemberExpression')) {
        const member = memberOf(parent);
        return member && [member.name];
      }
      const target = is(parent, 'VariableDeclarator')
        ? parent.id
        : is(parent, 'AssignmentExpression')
          ? parent.left
          : undefined;
      const keys = is(target, 'ObjectPattern')
        ? target.properties.map((each) =>
            is(each, 'Property') && !each.computed && is(each.key, 'Identifier')
              ? [each.key.name]
              : undefined,
          )
        : readsOfResult(node, sourceCode)?.map(keysRead);
      return keys?.every((each) => each !== undefined) ? keys.flat() : undefined;
    }

    /** Returns the key under which a result holds the receiver's next state, as `settle` gives a `ledger`. */
    function successorKey(call: TSESTree.Node, receiver: TSESTree.Node): string | undefined {
      const owner = types.of(receiver).getNonNullableType();
      if (isAmount(owner, types) || !isImmutable(owner, types)) return undefined;
      const result = types.of(call).getNonNullableType();
      if (isImmutable(result, types)) return undefined;
      return result.getProperties().find((key) => types.checker.getTypeOfSymbol(key) === owner)?.name;
    }

    function returnsValue(call: TSESTree.Node): boolean {
      return presentCases(types.of(call), types).some((result) =>
        [
          result,
          result.getNumberIndexType(),
          ...result.getProperties().map((key) => types.checker.getTypeOfSymbol(key)),
        ].some((part) => part && isImmutable(part, types)),
      );
    }

    function isCalculation(call: TSESTree.CallExpression): boolean {
      return isFromMintmark(types.of(call.callee).getSymbol()) && types.isTagged(call, 'rounds');
    }

    function suggestAssignment(
      call: TSESTree.Node,
      receiver: TSESTree.Node,
    ): TSESLint.ReportSuggestionArray<'assign'> {
      const declaration = variableNamed(receiver, sourceCode)?.defs[0]?.parent;
      const isSafe =
        is(call.parent, 'ExpressionStatement') &&
        is(declaration, 'VariableDeclaration') &&
        declaration.kind !== 'const' &&
        types.checker.isTypeAssignableTo(types.of(call), types.of(receiver));
      const name = sourceCode.getText(receiver);
      return isSafe
        ? [
            {
              messageId: 'assign',
              data: { receiver: name },
              fix: (fixer) => fixer.insertTextBefore(call, `${name} = `),
            },
          ]
        : [];
    }

    return {
      CallExpression(node): void {
        const member = memberOf(node.callee);
        if (
          is(node.callee, 'Identifier') &&
          isDiscarded(node) &&
          isCalculation(node) &&
          !isProbe(node, node.callee)
        )
          context.report({ node, messageId: 'unused', data: { name: node.callee.name } });
        if (!member || CHECKS.test(member.name)) return;
        const { name } = member;
        const receiver = unwrap(member.receiver);
        const data = { name, receiver: sourceCode.getText(receiver) };

        if (isDiscarded(node)) {
          if (isImmutable(types.of(member.receiver), types) && returnsValue(node) && !isProbe(node, receiver))
            context.report({ node, messageId: 'ignored', data, suggest: suggestAssignment(node, receiver) });
          return;
        }
        // A result whose methods are called is a value, and not a record with the next state in it.
        const outer = node.parent.parent;
        if (is(outer, 'CallExpression') && outer.callee === node.parent) return;
        const keys = keysRead(node);
        const key = keys && successorKey(node, member.receiver);
        if (key && !keys.includes(key) && isUsedAgain(receiver, node))
          context.report({ node, messageId: 'dropped', data: { ...data, key } });
      },
    };
  },
);
