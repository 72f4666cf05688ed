import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule, type Rule } from './define-rule.js';
import { is, isFunction } from '../syntax/nodes.js';
import { SEARCH_DEPTH } from '../types/types.js';
import { holdsMoney, isAmount } from '../types/values.js';

const MESSAGES = {
  narrowed:
    '{{name}}() accepts only {{own}}, but callers of the type that it implements may pass {{inherited}}. Accept that type and check it with is() or as(), or give the interface a type parameter for the currency.',
};

/** Reports a method that accepts less money than it promises to, which the compiler allows for methods. */
export const noNarrowedMoneyParameter: Rule = defineRule(
  'Accept all the money that the interface or the base class accepts',
  MESSAGES,
  (context, types) => {
    const { checker } = types;

    function narrows(ownType: ts.Type | undefined, inheritedType: ts.Type | undefined, depth = 0): boolean {
      const [own, inherited] = [ownType?.getNonNullableType(), inheritedType?.getNonNullableType()];
      if (!own || !inherited || depth > SEARCH_DEPTH || !holdsMoney(own, types)) return false;
      if (checker.isTypeAssignableTo(inherited, own)) return false;
      if (types.isBranded(own)) return isAmount(inherited, types) || types.isBranded(inherited);
      const element = own.getNumberIndexType();
      if (element) return narrows(element, inherited.getNumberIndexType(), depth + 1);
      // A handler of one event out of a union narrows the event, and not the money in it.
      if (inherited.isUnion()) return false;
      return own
        .getProperties()
        .some((key) => narrows(checker.getTypeOfSymbol(key), types.property(inherited, key.name), depth + 1));
    }

    /** Returns the parameters of a function, or none if it has overloads. */
    function parametersOf(type: ts.Type | undefined): ts.Type[] {
      const [signature, overload] = type?.getNonNullableType().getCallSignatures() ?? [];
      return signature && !overload ? signature.parameters.map((each) => checker.getTypeOfSymbol(each)) : [];
    }

    function check(
      key: TSESTree.Node,
      method: ts.Type | undefined,
      bases: () => (ts.Type | undefined)[],
    ): void {
      if (!is(key, 'Identifier') || method?.getCallSignatures()[0]?.typeParameters) return;
      const own = parametersOf(method);
      if (!own.some((each) => holdsMoney(each, types))) return;
      for (const base of bases()) {
        const inherited = parametersOf(base && types.property(base.getNonNullableType(), key.name));
        const index = own.findIndex((each, at) => narrows(each, inherited[at]));
        const [narrow, wide] = [own[index], inherited[index]];
        if (!narrow || !wide) continue;
        const data = {
          name: key.name,
          own: checker.typeToString(narrow),
          inherited: checker.typeToString(wide),
        };
        context.report({ node: key, messageId: 'narrowed', data });
        return;
      }
    }

    function checkMembers(members: readonly TSESTree.Node[], heritage: readonly ts.Node[]): void {
      if (heritage.length === 0) return;
      for (const member of members) {
        if (
          !('key' in member) ||
          ('static' in member && member.static) ||
          ('kind' in member && member.kind !== 'method')
        )
          continue;
        check(member.key, types.of(member.key), () =>
          heritage.map((each) => checker.getTypeAtLocation(each)),
        );
      }
    }

    return {
      'ClassDeclaration, ClassExpression, TSInterfaceDeclaration'(
        node: TSESTree.ClassDeclaration | TSESTree.ClassExpression | TSESTree.TSInterfaceDeclaration,
      ): void {
        const { heritageClauses } = types.tsNode(node) as ts.ClassLikeDeclaration;
        checkMembers(node.body.body, heritageClauses?.flatMap((clause) => clause.types) ?? []);
      },

      'ObjectExpression > Property'({ key, value, computed, parent }: TSESTree.Property): void {
        const mayTakeMoney = isFunction(value) ? value.params.length > 0 : is(value, 'Identifier');
        if (mayTakeMoney && !computed) check(key, types.of(value), () => [types.expectedOf(parent)]);
      },
    };
  },
);
