import type { Numeric } from '../../number/numeric.js';
import type { CodeOf } from './brands.js';
import type { InferFrom } from './infer-from.js';
import type { PreciseMoney } from '../amounts/precise-money.js';
import type { RoundedMoney } from '../amounts/rounded-money.js';

/** The type of a generated `PreciseEUR`. A literal that is not a number is a compile error. */
export type PreciseConstructor<C extends string> = <Amount extends Numeric>(
  amount: Unless<SpellingFault<Amount>, Amount>,
) => PreciseMoney<C>;

/**
 * The type of a generated `RoundedEUR`. A literal with more than `Decimals` decimals is also a compile error, and so is a
 * number that is not a literal.
 */
export type RoundedConstructor<C extends string, Decimals extends number> = <const Amount>(
  amount: WithUnit<Unless<SpellingFault<Amount> | DecimalsFault<Amount, CodeOf<C>, Decimals>, Amount>>,
) => RoundedMoney<C>;

/**
 * `Amount` itself, or a message if it is a number in a variable, which could count either euros or cents.
 *
 * @hidden
 */
export type WithUnit<Amount> = [Amount] extends [string]
  ? Amount
  : [Amount] extends [Numeric]
    ? Unless<UnitFault<Amount>, Amount>
    : Numeric;

/**
 * A parameter that takes the record `Accepted`, unless a field of the argument, which is `Given`, is a number in a variable.
 *
 * @hidden
 */
export type WithUnits<Given, Accepted> = InferFrom<
  Given,
  Given,
  [UnitlessKeys<Given>] extends [never]
    ? Accepted
    : { readonly [Key in keyof Given]: Key extends UnitlessKeys<Given> ? Unitless : unknown }
>;

type UnitlessKeys<Given> = {
  [Key in keyof Given]-?: Given[Key] extends number | bigint | undefined
    ? [UnitFault<Given[Key]>] extends [never]
      ? never
      : Key
    : never;
}[keyof Given];

type UnitFault<Amount> = Amount extends number | bigint
  ? IsLiteral<`${Amount}`> extends true
    ? never
    : Unitless
  : Amount extends { readonly low: number }
    ? Unitless
    : never;

type Unitless = 'a number that says its unit: call fromMajorUnits() or fromMinorUnits() on the currency';

/** `Text` itself when it is one string literal, else a message. */
export type OneLiteral<Text extends string, Whole = Text> = Unless<
  IsLiteral<Text> extends false
    ? NotLiteral
    : Text extends unknown
      ? [Whole] extends [Text]
        ? never
        : NotLiteral
      : never,
  Text
>;

type NotLiteral = 'a single string literal, so that the compiler can tell currencies apart';

// A fault is a message. It takes the parameter's place, so the compiler prints it.
type Unless<Fault, Accepted> = [Fault] extends [never] ? Accepted : Fault;

// Only a literal makes a key that is required: `string`, brands and patterns make an index signature.
type IsLiteral<Text extends string> = NoKeys extends Record<Text, true> ? false : true;
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only this type fits every index signature
type NoKeys = {};

// TypeScript's `${number}` also takes blanks, and hexadecimal, binary and octal.
type NotDecimal = `${string} ${string}` | `0${'x' | 'X' | 'b' | 'B' | 'o' | 'O'}${string}`;
type WithExponent = `${number}${'e' | 'E'}${number}`;

type SpellingFault<Amount> = Amount extends string
  ? Amount extends NotDecimal
    ? Misspelled<Amount>
    : Amount extends `${number}` | WithExponent
      ? never
      : Misspelled<Amount>
  : never;

type Misspelled<Text extends string> =
  IsLiteral<Text> extends true ? `'${Text}' is not a number: write it like '-1234.56'` : never;

type DecimalsFault<Amount, Code extends string, Decimals extends number> = Amount extends string | number
  ? `${Amount}` extends `${string}.${infer Digits}`
    ? HasDigitPast<Digits, Decimals> extends true
      ? `${Amount}` extends WithExponent
        ? never
        : IsLiteral<`${Amount}`> extends true
          ? `${Code} has ${Decimals} decimals and ${Amount} has more: make it precise money, then round it`
          : never
      : never
    : never
  : never;

type HasDigitPast<
  Digits extends string,
  Decimals extends number,
  Seen extends unknown[] = [],
> = Digits extends `${infer First}${infer Rest}`
  ? Seen['length'] extends Decimals
    ? First extends '0'
      ? HasDigitPast<Rest, Decimals, Seen>
      : true
    : HasDigitPast<Rest, Decimals, [...Seen, unknown]>
  : false;
