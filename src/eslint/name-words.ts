import type { TSESTree } from '@typescript-eslint/utils';
import { is, memberOf, unwrap } from './rule.js';

/** Returns the name of a variable or field as lower-case words: 'vat rate' for both `order.vatRate` and `VAT_RATE`. */
export function wordsOf(node: TSESTree.Node): string {
  const value = unwrap(node);
  const name = is(value, 'Identifier') ? value.name : (memberOf(value)?.name ?? '');
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).join(' ').toLowerCase();
}
