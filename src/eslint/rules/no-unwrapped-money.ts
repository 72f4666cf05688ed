import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import {
  canBe,
  currencyOf,
  differInCurrency,
  hasNoDecimals,
  meaningOf,
  typeAt,
} from '../types/amount-types.js';
import { apiName, isCurrency, isDecimalObject, takesMinorUnits } from '../types/api.js';
import { isOtherPair, onUnwrapping, traceNumber, type BareNumber, type Unit } from '../flow/bare-numbers.js';
import { usesMemberNearby } from '../types/currency-checks.js';
import { isInList, methodCalledOn, usesOfFunction } from '../flow/destinations.js';
import { defineRule, type Rule } from './define-rule.js';
import { asReceiver, is, memberOf } from '../syntax/nodes.js';
import { functionReturning } from '../syntax/surroundings.js';

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression;

const MESSAGES = {
  relabelled:
    'This gives the number of one amount to another currency without converting it. Use rate.convert(money), or money.as(currency) if the currency should be the same.',
  unrounded:
    'This throws unless the amount happens to be whole minor units. Call round() on the amount instead.',
  minorAsMajor:
    'This takes minor units for whole units, so 1.99 becomes 199. Use the amount itself, or currency.fromMinorUnits().',
  majorAsMinor: 'This takes whole units for minor units. Use the amount itself, or pass its minorUnits.',
  mixed:
    'These numbers can be in different currencies or units, and nothing checks that. Convert one amount with a rate, then use methods such as add() and compare().',
  textOrder:
    "`amount` is text, in which '9.00' comes after '10.00'. Compare the amounts themselves with compare(), lessThan() or max().",
  textSum:
    '`amount` is text, so this joins digits instead of adding them. Add the amounts themselves with add() or sum().',
  hundred:
    'This makes a float, and assumes two decimals, which not every currency has. Use formatMoney() to show the amount, or toDecimal() for its number.',
  byHand:
    'A bare factor does not change the currency of an amount. Use rate.convert(money), or rate.invert().convert(money).',
  meaning:
    'The bare number has lost the meaning of its amount. Use the amount itself, or take the meaning off with unwrap().',
  otherPair:
    'This factor belongs to a rate between other currencies, or in the other direction. For the opposite direction, use rate.invert().',
  replace: 'Replace it with {{text}}.',
};
type Message = keyof typeof MESSAGES;

const ORDERINGS = new Map([
  ['<', 'lessThan'],
  ['<=', 'lessThanOrEqual'],
  ['>', 'greaterThan'],
  ['>=', 'greaterThanOrEqual'],
]);
const COMBINING_OPERATORS = /^(?:[-+]|[<>]=?|[!=]==?)$/;
const COMBINING_METHODS =
  /^(?:plus|minus|add|sub|subtract|cmp|compare|comparedTo|eq|equals|[gl]te?|(?:greater|less)Than\w*)$/;
const SCALING_METHODS = /^(?:multiply|divide|times|mul|div|dividedBy)$/;
/** The functions of lodash and its like that order or add a list's items, and those that do so by a key. */
const AGGREGATES = /^(?:sort|toSorted|max|min|sum|mean)$/;
const AGGREGATES_BY = /^(?:sort|order|max|min|sum|mean)By$/;

/** Reports a number that was taken out of an amount or a rate, and is used without its currency, kind or unit. */
export const noUnwrappedMoney: Rule = defineRule(
  'Calculate with amounts, not with the numbers inside them',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;
    const numbers = new Map<Node, BareNumber[]>();
    const reported = new Set<Node>();

    function report(node: Node, messageId: Exclude<Message, 'replace'>, text?: string): void {
      if (reported.has(node)) return;
      reported.add(node);
      const suggest: TSESLint.ReportSuggestionArray<Message> = text
        ? [{ messageId: 'replace', data: { text }, fix: (fixer) => fixer.replaceText(node, text) }]
        : [];
      context.report({ node, messageId, suggest });
    }

    /** The numbers that the expression itself can be. */
    const numbersAt = (node: Node | undefined): BareNumber[] =>
      (node && numbers.get(node))?.filter(({ path }) => path.length === 0) ?? [];

    /**
     * Returns the amount or rate, where the expression reads the number straight from it and a suggestion can use it.
     */
    function ownerAt(node: Node): Node | undefined {
      const origin = numbersAt(node)[0]?.origin;
      return origin?.node === node && !sourceCode.getText(node).includes('?.') ? origin.owner : undefined;
    }

    function methodInstead(left: Node, method: string, right: Node): string | undefined {
      const [receiver, argument] = [ownerAt(left), ownerAt(right)];
      return receiver && argument && types.accepts(types.of(receiver), method, types.of(argument))
        ? `${asReceiver(receiver, sourceCode)}.${method}(${sourceCode.getText(argument)})`
        : undefined;
    }

    /** Whether two amounts are in different currencies, or can be while the code around `node` never looks at a currency. */
    const mixesCurrencies = (one: ts.Type, other: ts.Type, node: Node): boolean =>
      differInCurrency(one, other, types) ??
      !usesMemberNearby(node, (name) => /^(?:currency|is|code)$/.test(name), sourceCode, types);

    const losesMeaning = (from: ts.Type, to: ts.Type): boolean =>
      meaningOf(from, types) !== undefined && meaningOf(from, types) !== meaningOf(to, types);

    function checkPair(node: Node, left: Node | undefined, right: Node | undefined): void {
      const pairs = numbersAt(left).flatMap((one) =>
        numbersAt(right).map((other) => [one.origin, other.origin] as const),
      );
      const isMixed = pairs.every(([one, other]) => {
        if (one.unit === 'factor' || other.unit === 'factor') return false;
        if (one.unit !== other.unit) return !hasNoDecimals(one.type, types);
        const isOneAmount =
          one.owner && other.owner && sourceCode.getText(one.owner) === sourceCode.getText(other.owner);
        return !isOneAmount && mixesCurrencies(one.type, other.type, node);
      });
      if (pairs.length === 0) return;
      if (isMixed) report(node, 'mixed');
      else if (
        pairs.every(
          ([one, other]) => losesMeaning(one.type, other.type) && losesMeaning(other.type, one.type),
        )
      )
        report(node, 'meaning');
    }

    function checkOperator(
      node: TSESTree.BinaryExpression,
      { node: operand, isText, origin }: BareNumber,
    ): void {
      const { left, operator, right } = node;
      const other = operand === left ? right : left;
      const ordering = ORDERINGS.get(operator);
      const scale = is(other, 'Literal') ? `${operator}${String(other.value)}` : '';

      if (isText && ordering) report(node, 'textOrder', methodInstead(left, ordering, right));
      else if (isText && operator === '+') {
        if (numbersAt(other).some((each) => each.isText) || types.isNumber(other)) report(node, 'textSum');
      } else if (COMBINING_OPERATORS.test(operator)) checkPair(node, left, right);
      else if (
        origin.unit === 'minor' &&
        (scale === '*0.01' || (scale === '/100' && operand === left)) &&
        types.isNumber(node)
      )
        report(node, 'hundred');
    }

    /** Returns the unit of the number that the call makes money of, if it does. */
    function unitTakenBy(call: Call): Unit | undefined {
      if (takesMinorUnits(call, types)) return 'minor';
      const isMaker =
        types.isConstructorCall(call) ||
        isCurrency(memberOf(call.callee)?.receiver, types) ||
        /^parse(?:Precise)?Money$/.test(apiName(call, types) ?? '');
      return isMaker && types.isMoney(call) ? 'major' : undefined;
    }

    function checkRebuilding(call: Call, argument: Node): void {
      const unit = unitTakenBy(call);
      const all = numbersAt(argument);
      if (!unit || all.some(({ origin }) => origin.unit === 'factor')) return;
      const made = types.of(call);
      // no-round-trip reports precise money that is made of a rounded amount's text.
      if (
        canBe(made, 'precise', types) &&
        all.some(({ origin, isText }) => isText && canBe(origin.type, 'rounded', types))
      )
        return;

      if (all.every(({ origin }) => mixesCurrencies(origin.type, made, call))) report(call, 'relabelled');
      else if (all.every(({ origin }) => losesMeaning(origin.type, made))) report(call, 'meaning');
      else if (all.every(({ origin }) => origin.unit !== unit && !hasNoDecimals(origin.type, types)))
        report(call, unit === 'major' ? 'minorAsMajor' : 'majorAsMinor', instead(call, argument));
      else if (
        canBe(made, 'rounded', types) &&
        all.every(({ origin, wasRounded }) => !wasRounded && !canBe(origin.type, 'rounded', types))
      ) {
        const owner = ownerAt(argument);
        const isSafe = owner && currencyOf(types.of(owner), types) === typeAt(made, ['currency'], types);
        report(call, 'unrounded', isSafe ? `${asReceiver(owner, sourceCode)}.round()` : undefined);
      }
    }

    /** Returns the amount that the call takes apart, if it can stand in the call's place. */
    function instead(call: Call, argument: Node): string | undefined {
      const owner = ownerAt(argument);
      return owner && types.fits(types.of(owner), types.of(call)) ? asReceiver(owner, sourceCode) : undefined;
    }

    function checkArgument(call: Call, { node, origin, isText }: BareNumber): void {
      const member = memberOf(call.callee);
      const [first, second] = call.arguments;
      if (origin.unit === 'factor' && node === call.arguments[2]) {
        if (isOtherPair(call, origin, sourceCode, types)) report(call, 'otherPair');
      } else if (
        second &&
        /^(?:min|max|sum|add|sub)$/.test(member?.name ?? '') &&
        (types.isNumber(call) || isDecimalObject(call, types)) &&
        types.isInstalled(call.callee)
      )
        checkPair(call, first, second);
      else if (node !== first) return;
      else if (member && COMBINING_METHODS.test(member.name)) checkPair(call, member.receiver, node);
      else if (member?.name === 'localeCompare') {
        if (isText && !second) report(call, 'textOrder', methodInstead(member.receiver, 'compare', node));
      } else if (member && SCALING_METHODS.test(member.name)) {
        if (origin.unit === 'factor' && types.isMoney(member.receiver))
          report(call, 'byHand', conversionInstead(member.receiver, member.name, call));
      } else checkRebuilding(call, node);
    }

    function conversionInstead(money: Node, method: string, call: Call): string | undefined {
      const rate = call.arguments[0] && ownerAt(call.arguments[0]);
      const side = rate && typeAt(types.of(rate), [method === 'divide' ? 'target' : 'source'], types);
      if (!rate || !side || side !== currencyOf(types.of(money), types)) return undefined;
      const inputs = [money, ...call.arguments.slice(1)].map((node) => sourceCode.getText(node));
      return `${asReceiver(rate, sourceCode)}${method === 'divide' ? '.invert()' : ''}.convert(${inputs.join(', ')})`;
    }

    function checkAggregate(call: Node | undefined, names: RegExp): void {
      if (!is(call, 'CallExpression')) return;
      const name = types.of(call.callee).getNonNullableType().getSymbol()?.name ?? '';
      if (names.test(name) && types.isInstalled(call.callee))
        report(call, /^(?:sum|mean)/.test(name) ? 'textSum' : 'textOrder');
    }

    function checkTextList(list: Node): void {
      const call = methodCalledOn(list)?.call ?? list.parent;
      const isWithoutComparator =
        is(call, 'CallExpression') && call.arguments.every((argument) => argument === list);
      if (isWithoutComparator) checkAggregate(call, AGGREGATES);
    }

    /** The call that takes this callback or property path, alone or in a list of them. */
    const callTaking = ({ parent }: Node): Node | undefined =>
      is(parent, 'ArrayExpression') ? parent.parent : parent;

    function checkUse(number: BareNumber): void {
      const { node, path, isText } = number;
      if (path.length > 0) {
        if (isText && path.length === 1 && isInList(path)) checkTextList(node);
        return;
      }
      const returner = isText && functionReturning(node);
      if (returner)
        for (const use of usesOfFunction(returner, sourceCode))
          checkAggregate(callTaking(use), AGGREGATES_BY);
      else if (is(node.parent, 'BinaryExpression')) checkOperator(node.parent, number);
      else if (is(node.parent, 'CallExpression')) checkArgument(node.parent, number);
    }

    return {
      ...onUnwrapping(sourceCode, types, (origin) => {
        for (const number of traceNumber(origin, sourceCode, types))
          numbers.set(number.node, [...(numbers.get(number.node) ?? []), number]);
      }),

      // A path in text, as in sortBy(lines, 'price.amount').
      'Literal[value=/(^|\\.)amount$/]'(node: TSESTree.StringLiteral): void {
        const call = callTaking(node);
        const [list] = is(call, 'CallExpression') ? call.arguments : [];
        const item = list && types.of(list).getNumberIndexType();
        if (item && types.has(typeAt(item, node.value.split('.').slice(0, -1), types), '__money__'))
          checkAggregate(call, AGGREGATES_BY);
      },

      'Program:exit'(): void {
        for (const number of [...numbers.values()].flat()) checkUse(number);
      },
    };
  },
);
