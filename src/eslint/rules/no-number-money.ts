import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isCount, moneyNames, NAME_OPTIONS, type NameOptions } from '../guesses/money-names.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, isFunction, keyName } from '../syntax/nodes.js';
import { presentCases } from '../types/values.js';

const MESSAGES = {
  number:
    '`{{name}}` seems to hold money in a number, which has no currency and cannot hold most decimals exactly. Use a money type, such as RoundedEUR or PreciseEUR. If it is not money, add its name to the `ignore` option.',
};

/** Returns the names of the fields or parameters that are declared together with this one. */
function neighboursOf({ parent }: TSESTree.Node): TSESTree.Node[] {
  if (parent && 'params' in parent) return parent.params;
  const owner = parent?.parent;
  const members = is(owner, 'TSTypeLiteral')
    ? owner.members
    : is(owner, 'TSInterfaceBody') || is(owner, 'ClassBody')
      ? owner.body
      : [];
  return members.flatMap((each) => ('key' in each ? each.key : []));
}

function isNumberLiteral(node: TSESTree.Node | null): boolean {
  return is(node, 'Literal') && typeof node.value === 'number';
}

/** Reports a declaration that is named like money and typed as a `number`, to guide a migration. */
export const noNumberMoney: Rule = defineRule<keyof typeof MESSAGES, NameOptions>(
  'Hold money in a money type, not in a number',
  MESSAGES,
  (context, types, options) => {
    const { checker } = types;
    const isMoneyName = moneyNames(options);

    function isNumber(type: ts.Type): boolean {
      const cases = presentCases(type, types);
      const isEnum = cases.some((each) => each.isNumberLiteral() && each.getSymbol());
      return cases.length > 0 && !isEnum && !types.isBlank(type) && types.fits(type, checker.getNumberType());
    }

    /** Whether the type is a number, or a list, a record or a promise of numbers. */
    function holdsNumbers(declared: ts.Type): boolean {
      const type = (checker.getAwaitedType(declared) ?? declared).getNonNullableType();
      return isNumber(type.getNumberIndexType() ?? type.getStringIndexType() ?? type);
    }

    /** Checks a name by its annotation or, where it has none, by the literal that it starts with. */
    function check(
      key: TSESTree.Node,
      annotation?: TSESTree.TSTypeAnnotation,
      value: TSESTree.Node | null = null,
    ): void {
      if (!annotation && !isNumberLiteral(value)) return;
      const name = is(key, 'PrivateIdentifier') ? key.name : keyName(key, false);
      if (name === undefined || !isMoneyName(name) || isCount(name, neighboursOf(key))) return;
      if (annotation && !holdsNumbers(types.of(annotation.typeAnnotation))) return;
      context.report({ node: key, messageId: 'number', data: { name } });
    }

    function checkField(
      node:
        TSESTree.TSPropertySignature | TSESTree.PropertyDefinition | TSESTree.TSAbstractPropertyDefinition,
    ): void {
      if (!node.computed) check(node.key, node.typeAnnotation, 'value' in node ? node.value : null);
    }

    return {
      TSPropertySignature: checkField,
      PropertyDefinition: checkField,
      TSAbstractPropertyDefinition: checkField,
      // Variables and parameters carry their annotation on their name.
      Identifier(node): void {
        const { parent } = node;
        const value = is(parent, 'VariableDeclarator')
          ? (parent.init ?? undefined)
          : is(parent, 'AssignmentPattern')
            ? parent.right
            : undefined;
        if (isFunction(value)) check(node, value.returnType);
        else check(node, node.typeAnnotation, value);
      },
      FunctionDeclaration({ id, returnType }): void {
        if (id) check(id, returnType);
      },
      MethodDefinition({ key, computed, value }): void {
        if (!computed) check(key, value.returnType);
      },
      TSMethodSignature({ key, computed, returnType }): void {
        if (!computed) check(key, returnType);
      },
    };
  },
  NAME_OPTIONS,
);
