import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { isComparedByValue } from '../types/values.js';

const MESSAGES = {
  sum: "Lodash's {{name}}() adds with `+`, which joins amounts as text. Use RoundedMoney.sum(currency, amounts) or PreciseMoney.sum, and divide() for a mean.",
  extreme:
    "Lodash's {{name}}() compares with `<` and `>`, which amounts do not support. Use reduce() with max(), min() or greaterThan().",
  order:
    "Lodash's {{name}}() compares with `<` and `>`, which amounts do not support. Use toSorted() with compare().",
  identity:
    "Lodash's {{name}}() looks for the same object, not the same value. Compare with equals(), as in uniqWith(amounts, (a, b) => a.equals(b)).",
};

type Fault = keyof typeof MESSAGES;

const FAULTS: readonly (readonly [RegExp, Fault])[] = [
  [/^(?:sum|mean)(?:By)?$/, 'sum'],
  [/^(?:max|min)(?:By)?$/, 'extreme'],
  [/^(?:sortBy|orderBy|sorted(?:Last)?Index(?:By|Of)?)$/, 'order'],
  [
    /^(?:(?:uniq|sortedUniq|union|intersection|difference|xor|pullAll)(?:By)?|without|pull|includes|indexOf|lastIndexOf)$/,
    'identity',
  ],
];

const LODASH_TYPES = /\/@types\/lodash(?:-es)?\//;

function faultOf(name: string): Fault | undefined {
  return FAULTS.find(([names]) => names.test(name))?.[1];
}

/** Reports the lodash functions that would treat amounts as numbers, or tell them apart by identity. */
export const noLodashOnMoney: Rule = defineRule(
  'Add, order and deduplicate amounts with their own methods, not with lodash',
  MESSAGES,
  (context, types) => {
    /** Returns the lodash function that is called, under whatever name it was imported. */
    function lodashFunction(callee: TSESTree.Node): { name: string; isChained: boolean } | undefined {
      const [signature] = types.of(callee).getNonNullableType().getCallSignatures();
      const declaration = signature?.declaration as ts.MethodSignature | undefined;
      if (!declaration || !LODASH_TYPES.test(declaration.getSourceFile().fileName)) return undefined;
      const [name, owner] = [declaration, declaration.parent].map((each) =>
        (each as ts.NamedDeclaration).name?.getText(),
      );
      return name === undefined ? undefined : { name, isChained: owner !== 'LoDashStatic' };
    }

    function resultOf(callback: ts.Type | undefined): ts.Type | undefined {
      return callback?.getCallSignatures()[0]?.getReturnType();
    }

    function isMoney(type: ts.Type | undefined): boolean {
      return type !== undefined && isComparedByValue(type, types);
    }

    /** Whether an iteratee, which is a function, a path or a list of those, picks money from an element. */
    function picksMoney(iteratee: TSESTree.Node | null, element: ts.Type | undefined, fault: Fault): boolean {
      if (!iteratee) return false;
      if (is(iteratee, 'ArrayExpression'))
        return iteratee.elements.some((each) => picksMoney(each, element, fault));
      const type = types.of(iteratee);
      if (!type.isStringLiteral()) {
        const result = resultOf(type);
        return isMoney(result) || isMoney(result?.getNumberIndexType());
      }
      // The text of an amount is a sound key, but it neither adds nor sorts as a number.
      const path = fault === 'identity' ? type.value : type.value.replace(/(?:^|\.)amount$/, '');
      const pick = (keys: string): ts.Type | undefined =>
        keys
          .split('.')
          .filter(Boolean)
          .reduce(
            (owner, key) =>
              owner && types.property(types.checker.getApparentType(owner.getNonNullableType()), key),
            element,
          );
      return isMoney(pick(type.value)) || isMoney(pick(path));
    }

    return {
      CallExpression(node): void {
        const member = memberOf(node.callee);
        if (member ? !faultOf(member.name) : node.arguments.length === 0) return;
        const called = lodashFunction(node.callee);
        const fault = called && faultOf(called.name);
        if (!fault) return;

        const { name, isChained } = called;
        const [list, ...rest] = isChained && member ? [member.receiver, ...node.arguments] : node.arguments;
        if (!list) return;
        const collection = (
          isChained ? resultOf(types.property(types.of(list), 'value')) : types.of(list)
        )?.getNonNullableType();
        const element = collection?.getNumberIndexType() ?? collection?.getStringIndexType();
        const iteratees = !name.endsWith('By')
          ? []
          : name === 'sortBy'
            ? rest
            : name === 'orderBy'
              ? rest.slice(0, 1)
              : rest.slice(-1);
        const isWrong =
          iteratees.length === 0
            ? isMoney(element)
            : iteratees.some((each) => picksMoney(each, element, fault));
        if (isWrong) context.report({ node, messageId: fault, data: { name } });
      },
    };
  },
);
