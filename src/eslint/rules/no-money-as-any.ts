import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule, type Rule } from './define-rule.js';

const MESSAGES = {
  any: 'This passes money to a parameter of type `any`, so nothing checks what the function does with it. Code that expects a number throws on `>` or `+`. Give the parameter a money type.',
};

/** Reports money that reaches a parameter of type `any` in a function that the project itself declares. */
export const noMoneyAsAny: Rule = defineRule(
  'Give a type to each parameter that receives money',
  MESSAGES,
  (context, types) => {
    function check(call: TSESTree.CallExpression | TSESTree.NewExpression): void {
      for (const node of call.arguments) {
        if (!types.isMoney(node) || types.expectedOf(node) !== types.checker.getAnyType()) continue;
        const callee = types.of(call.callee).getNonNullableType();
        const [signature] = [...callee.getCallSignatures(), ...callee.getConstructSignatures()];
        const file = signature?.declaration?.getSourceFile();
        if (
          file &&
          !file.fileName.includes('/node_modules/') &&
          !types.program.isSourceFileDefaultLibrary(file)
        )
          context.report({ node, messageId: 'any' });
      }
    }
    return { CallExpression: check, NewExpression: check };
  },
);
