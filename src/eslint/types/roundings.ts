import type { TSESTree } from '@typescript-eslint/utils';
import { apiName } from './api.js';
import { memberOf } from '../syntax/nodes.js';
import type { Types } from './types.js';

type Call = TSESTree.CallExpression;

/** The methods by which an amount rounds, and the position of their rounding mode. */
export const MODE_POSITIONS: ReadonlyMap<string, number> = new Map([
  ['round', 0],
  ['roundToCash', 0],
  ['roundWithRemainder', 0],
  ['roundTo', 1],
]);

/** Whether the call is of one of the methods by which an amount rounds. */
export function roundsMoney(call: Call, types: Types): boolean {
  const member = memberOf(call.callee);
  return !!member && MODE_POSITIONS.has(member.name) && types.isMoney(member.receiver);
}

/** Whether the call converts and rounds, or is of a user's function that returns rounded money and has the tag `@rounds`. */
export function roundsResult(call: Call, types: Types): boolean {
  if (!types.isMoney(call, 'rounded') || !types.isTagged(call, 'rounds')) return false;
  // What a building block such as a fee returns is rounded by its definition.
  return apiName(call, types)?.endsWith('.convertAndRound') ?? true;
}

/** Whether a rounding names its mode or its step, which is how a user says that it is meant. */
export function isDeliberate(call: Call, types: Types): boolean {
  if (roundsMoney(call, types))
    return call.arguments.length > 0 || memberOf(call.callee)?.name === 'roundToCash';
  return call.arguments.some((argument) =>
    types
      .cases(types.expectedOf(argument))
      .some((each) => each.isStringLiteral() && each.value === 'halfExpand'),
  );
}
