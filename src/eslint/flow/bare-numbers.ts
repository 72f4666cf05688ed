import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { typeAt } from '../types/amount-types.js';
import { apiName, isDecimalObject } from '../types/api.js';
import { destinationsOf, methodCalledOn, readsOf, walk, type Holder } from './destinations.js';
import { calleeName, is, keyName, memberOf } from '../syntax/nodes.js';
import type { Types } from '../types/types.js';

type Node = TSESTree.Node;
type Source = Readonly<TSESLint.SourceCode>;

/** What a number counts: whole currency units, minor units, or one currency per another. */
export type Unit = 'major' | 'minor' | 'factor';

/** The place where a number is taken out of an amount or a rate. */
export interface Unwrapping {
  readonly node: Node;
  /** The amount or rate, unless it is destructured. */
  readonly owner: Node | undefined;
  readonly type: ts.Type;
  readonly unit: Unit;
  /** Whether the number is the text of `amount`. */
  readonly isText: boolean;
  readonly holders: readonly Holder[];
}

/** An expression that holds a number which was taken out of an amount or a rate, and has not been scaled since. */
export interface BareNumber extends Holder {
  readonly origin: Unwrapping;
  readonly isText: boolean;
  /** Whether a decimal library has rounded the number since. */
  readonly wasRounded?: boolean;
}

const PROPERTY_UNITS = new Map<string | undefined, Unit>([
  ['amount', 'major'],
  ['minorUnits', 'minor'],
  ['factor', 'factor'],
]);

/** A function says that it unwraps with the tag `@majorUnits` or `@minorUnits`. These are also found in a namespace. */
const UNWRAPPING_FUNCTIONS = /^(?:toDecimal|toProcessorUnits|approximateNumber)$/;

const CONVERSIONS = /^(?:BigInt|Math\.(?:abs|min|max))$/;
const ROUNDINGS = /^(?:toFixed|toDecimalPlaces|toDP|round|floor|ceil)$/;
const KEEPS_UNIT =
  /^(?:toString|toDecimalString|toNumber|trim|abs|neg|negated?|plus|minus|add|sub|subtract)$/;

/** Listens for every place where a number is taken out of an amount or a rate. */
export function onUnwrapping(
  source: Source,
  types: Types,
  found: (unwrapping: Unwrapping) => void,
): TSESLint.RuleListener {
  const unitsByCallee = new Map<ts.Type, Unit | undefined>();

  function checkProperty(node: Node, owner: Node, unit: Unit, holders: readonly Holder[]): void {
    const type = types.of(owner);
    if (unit === 'factor' ? !types.isBranded(type) : !types.has(type, '__money__')) return;
    found({
      node,
      owner: is(owner, 'ObjectPattern') ? undefined : owner,
      type,
      unit,
      isText: unit === 'major',
      holders,
    });
  }

  function unitOf(call: TSESTree.CallExpression): Unit | undefined {
    const callee = types.of(call.callee);
    if (!unitsByCallee.has(callee)) {
      const tagged = (['major', 'minor'] as const).find((unit) => types.isTagged(call, `${unit}Units`));
      unitsByCallee.set(callee, tagged);
    }
    return unitsByCallee.get(callee);
  }

  return {
    MemberExpression(node): void {
      const unit = PROPERTY_UNITS.get(memberOf(node)?.name);
      if (unit) checkProperty(node, node.object, unit, [{ node, path: [] }]);
    },
    ObjectPattern(pattern): void {
      for (const property of pattern.properties) {
        if (!is(property, 'Property')) continue;
        const unit = PROPERTY_UNITS.get(keyName(property.key, property.computed));
        if (unit) checkProperty(property, pattern, unit, readsOf(property.value, [], source) ?? []);
      }
    },
    CallExpression(node): void {
      const [owner] = node.arguments;
      if (!owner || is(owner, 'Literal')) return;
      const method = memberOf(node.callee)?.name;
      if (method !== undefined && !(UNWRAPPING_FUNCTIONS.test(method) && apiName(node, types))) return;
      const unit = unitOf(node);
      if (unit && types.isMoney(owner))
        found({ node, owner, type: types.of(owner), unit, isText: false, holders: [{ node, path: [] }] });
    },
  };
}

/** Returns every expression that the number reaches while it still has its unit. */
export function traceNumber(origin: Unwrapping, source: Source, types: Types): BareNumber[] {
  const reached: BareNumber[] = [];
  walk(
    origin.holders.map((holder) => ({ ...holder, origin, isText: origin.isText })),
    (number: BareNumber) => {
      reached.push(number);
      const moved = destinationsOf(number, source);
      if (moved) return moved.map((holder) => ({ ...number, ...holder }));
      return number.path.length === 0 ? conversionsOf(number, source, types) : [];
    },
  );
  return reached;
}

/** Returns the expression that is the same number in another form, or a sum that it is part of. */
function conversionsOf(number: BareNumber, source: Source, types: Types): BareNumber[] {
  const { node, isText, origin } = number;
  const { parent } = node;
  const method = methodCalledOn(node);
  if (method && ROUNDINGS.test(method.name)) return [{ ...number, node: method.call, wasRounded: true }];
  if (method) return KEEPS_UNIT.test(method.name) ? [{ ...number, node: method.call }] : [];

  if (is(parent, 'TemplateLiteral')) {
    const isAlone =
      parent.expressions.length === 1 && parent.quasis.every(({ value }) => /^-?$/.test(value.raw));
    return isAlone ? [{ ...number, node: parent }] : [];
  }
  if (is(parent, 'CallExpression') || is(parent, 'NewExpression')) {
    const name = calleeName(parent) ?? '';
    if (name === 'String') return [{ ...number, node: parent }];
    // Ratio.of(a, b) is a quotient. no-float-arithmetic reports Number(money.amount).
    const isKept =
      name === 'Number'
        ? !isText
        : CONVERSIONS.test(name) || (parent.arguments.length === 1 && makesNumberObject(parent, types));
    return isKept ? [{ ...number, node: parent, isText: false }] : [];
  }
  if (is(parent, 'AssignmentExpression') && /^[-+]=$/.test(parent.operator) && origin.unit === 'minor')
    return (readsOf(parent.left, [], source) ?? []).map((read) => ({ ...number, ...read }));
  const isSum =
    (is(parent, 'BinaryExpression') || is(parent, 'UnaryExpression')) && /^[-+]$/.test(parent.operator);
  return isSum && origin.unit === 'minor' ? [{ ...number, node: parent }] : [];
}

/** Whether the call is `Ratio.of`, or the constructor of a decimal library. */
function makesNumberObject(call: TSESTree.CallExpression | TSESTree.NewExpression, types: Types): boolean {
  if (is(call, 'CallExpression') && apiName(call, types) === 'Ratio.of') return true;
  return types.of(call.callee).getConstructSignatures().length > 0 && isDecimalObject(call, types);
}

/** Whether the call makes a rate from the factor of one that has another source or target. */
export function isOtherPair(
  call: TSESTree.CallExpression,
  { type, owner }: Unwrapping,
  source: Source,
  types: Types,
): boolean {
  if (apiName(call, types) !== 'ConversionRate.of') return false;
  const sides = ['source', 'target'];
  return sides.some((side, index) => {
    const [given, opposite = ''] = [call.arguments[index], sides[1 - index]];
    if (!given) return false;
    const [codes, ownCodes] = [types.literals(types.of(given), 'code'), types.literals(type, side, 'code')];
    if (codes && ownCodes && !codes.some((code) => ownCodes.includes(code))) return true;
    if (owner && source.getText(given) === `${source.getText(owner)}.${opposite}`) return true;
    return (
      types.of(given) === typeAt(type, [opposite], types) && types.of(given) !== typeAt(type, [side], types)
    );
  });
}
