// Every English word that a rule looks for in a user's names is in this file. The strict preset uses none of them.
import type { TSESTree } from '@typescript-eslint/utils';
import { is, memberOf, unwrap } from '../syntax/nodes.js';

const anyOf = (words: string): RegExp => new RegExp(`\\b(?:${words.replaceAll(' ', '|')})s?\\b`);

/** Words that mark a variable, field or function as being for programmers or for the program itself. */
export const INTERNAL_NAMES = anyOf(
  'error err exception failure problem issue violation warning reason log debug trace audit inspect key hash fingerprint etag cache sql serialize decimal',
);
/** Words that also do so in the name of a called function or of its object. */
export const INTERNAL_CALLS = anyOf(
  'assert invariant fail panic raise reject console logger logging warn info verbose fatal stderr pino winston sentry span breadcrumb ' +
    'expect equal redis query db database prisma knex pool repo repository storage insert upsert save persist execute exec prepare statement stmt',
);
/** The calls that declare a test, whose title is for programmers. */
export const TEST_CALLS = /^(?:it|test|describe)\b/;
/** The names of functions that write a value for the program to read again. */
export const SERIALISERS = /\bto (?:string|json|row)$/;
/** The calls that make a number of text again. */
export const NUMBER_READERS = /\b(?:number|decimal|big|parse)\b/;
/** The calls that send a request. */
export const REQUEST_CALLS = anyOf(
  'pay payment payout charge refund capture transfer checkout paypal stripe adyen mollie braintree gateway psp fetch axios http api post send request res response reply',
);
/** The calls that show text to people. */
export const DISPLAY_CALLS = anyOf(
  'alert toast notify render show display print format label title text html subject',
);
/** The keys under which a request holds what is to be paid. */
export const PAYABLE_KEYS = /^(?:value|amount|total|\w*(?:Total|Due|_total|_due))$/;

/** The names of a value added tax. */
export const VAT_NAMES = /\b(?:vat|gst)(?: rate)?$/;
/** The names of a percentage. */
export const PERCENT_NAMES = /\b(?:percent|percentage|pct|vat|(?:vat|gst|tax|discount|interest) rate)$/;

/** The nouns that mean money. */
export const MONEY_NOUNS = (
  'amount balance cents commission cost fee gross grossPay interest netPay payment premium price principal refund revenue ' +
  'salary subtotal tax total vat wage'
).split(' ');
/** Words that show a number to measure something else, wherever they stand in its name. */
export const OTHER_MEASURES =
  /\b(?:percent|percentage|pct|bps|compare|count|num|ms|seconds|bytes|scroll)\b|\bamount of\b/;
/** Words that show a total or an amount to be one of progress, paging or time. */
export const NOT_OF_MONEY =
  /\b(?:progress|upload|download|page|row|step|duration|time|delay|minute|hour|day|retry|zoom|blur)s? (?:total|amount)s?$/;
/** The end of a name that only describes the noun before it, as in `costPerUnit` and `amountDue`. */
export const DESCRIPTION =
  / (?:(?:per|in|of|by|for|before|after|with|without|excl|incl) .*|due|paid|owed|net|gross|minor|minor units|eur|usd|gbp)$/;
/** Names that show the `total` beside them to be a number of results, or of steps of progress. */
export const COUNTING =
  /\b(?:page|pages|limit|offset|cursor|has more|progress|loaded|completed|processed|done|current|index|step|elapsed|duration)\b/;

/** Returns a name in any letter case as lower-case words: `unitPrice` and `UNIT_PRICE` both give 'unit price'. */
export function wordsIn(name: string): string {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? []).join(' ').toLowerCase();
}

/** Returns the words in the name of a variable or field: 'vat rate' for `order.vatRate`. */
export function wordsOf(node: TSESTree.Node): string {
  const value = unwrap(node);
  const isName = is(value, 'Identifier') || is(value, 'PrivateIdentifier');
  return wordsIn(isName ? value.name : (memberOf(value)?.name ?? ''));
}

/** Returns the words in a chain of names: 'audit log write' for `auditLog().write`. */
export function wordsAlong(node: TSESTree.Node): string {
  const value = unwrap(node);
  if (is(value, 'MemberExpression')) return `${wordsAlong(value.object)} ${wordsOf(value.property)}`;
  return is(value, 'CallExpression') ? wordsAlong(value.callee) : wordsOf(value);
}
