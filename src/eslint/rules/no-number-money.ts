import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule, is, isFunction, keyName, type Rule } from '../rule.js';
import { presentCases } from '../values.js';

const MESSAGES = {
  number:
    '`{{name}}` seems to hold money in a number, which has no currency and cannot hold most decimals exactly. Use a money type, such as RoundedEUR or PreciseEUR. If it is not money, add its name to the `ignore` option.',
};

interface Options {
  readonly names: readonly string[];
  readonly ignore: readonly string[];
}

const DEFAULT_NAMES =
  'amount balance cents cost fee price refund revenue salary subtotal tax total vat wage'.split(' ');

/** Words that show a number to measure something else, wherever they stand in its name. */
const OTHER_MEASURES = /\b(?:percent|percentage|pct|bps|count|ms|seconds|bytes|scroll)\b|\bamount of\b/;

/** The end of a name that only describes the noun before it, as in `costPerUnit` and `amountDue`. */
const DESCRIPTION =
  / (?:(?:per|in|of|by|for|before|after|with|without|excl|incl) .*|due|paid|owed|net|gross|minor|minor units|eur|usd|gbp)$/;

/** Fields that show the `total` beside them to be a number of results. */
const PAGING = /^(?:page|pageSize|perPage|per_page|limit|offset|cursor|hasMore)$/;

const NAME_LIST = { type: 'array', items: { type: 'string', minLength: 1 } } as const;

/** Returns a name in any letter case as lower-case words: `unitPrice` and `UNIT_PRICE` both give 'unit price'. */
function wordsOf(name: string): string {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? []).join(' ').toLowerCase();
}

function endsWithAny(words: string, endings: readonly string[]): boolean {
  return endings.some((ending) => ` ${words}`.endsWith(` ${ending}`) || ` ${words}`.endsWith(` ${ending}s`));
}

function isBesidePaging(member: TSESTree.Node): boolean {
  const { parent } = member;
  const siblings = is(parent, 'TSInterfaceBody')
    ? parent.body
    : is(parent, 'TSTypeLiteral')
      ? parent.members
      : [];
  return siblings.some((each) => 'key' in each && PAGING.test(keyName(each.key, each.computed) ?? ''));
}

function isNumberLiteral(node: TSESTree.Node | null): boolean {
  return is(node, 'Literal') && typeof node.value === 'number';
}

/** Reports a declaration that is named like money and typed as a `number`, to guide a migration. */
export const noNumberMoney: Rule = defineRule<keyof typeof MESSAGES, Options>(
  'Hold money in a money type, not in a number',
  MESSAGES,
  (context, types, options) => {
    const { checker } = types;
    const names = options.names.map(wordsOf);
    const ignored = options.ignore.map(wordsOf);

    function isMoneyName(name: string): boolean {
      const words = wordsOf(name);
      const noun = words.replace(DESCRIPTION, '');
      if (endsWithAny(words, ignored) || endsWithAny(noun, ignored)) return false;
      // In `valueInCents` it is the unit that shows money.
      const readings = [noun, ...words.split(' in ').slice(1)];
      return (
        names.includes(words) ||
        (!OTHER_MEASURES.test(words) && readings.some((each) => endsWithAny(each, names)))
      );
    }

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
      if (name === undefined || !isMoneyName(name)) return;
      if (annotation && !holdsNumbers(types.of(annotation.typeAnnotation))) return;
      context.report({ node: key, messageId: 'number', data: { name } });
    }

    function checkField(
      node:
        TSESTree.TSPropertySignature | TSESTree.PropertyDefinition | TSESTree.TSAbstractPropertyDefinition,
    ): void {
      if (node.computed || (keyName(node.key, false) === 'total' && isBesidePaging(node))) return;
      check(node.key, node.typeAnnotation, 'value' in node ? node.value : null);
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
  {
    options: {
      schema: { names: NAME_LIST, ignore: NAME_LIST },
      defaults: { names: DEFAULT_NAMES, ignore: [] },
    },
  },
);
