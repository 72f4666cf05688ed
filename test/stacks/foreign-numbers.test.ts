import { expect, it } from 'vitest';
import { consumer } from '../package/consumer.js';

const PROGRAM = `
import { Decimal128, Long } from 'bson';
import { attempt, Ratio } from 'mintmark';
import { ETH, PreciseEUR, RoundedEUR } from 'mintmark/currencies';
import Stripe from 'stripe';

declare const console: { log(text: string): void };
console.log([
  ETH.rounded(Decimal128.fromString('12345678901234.000000000000000001')),
  PreciseEUR(Decimal128.fromString('4E-7')),
  RoundedEUR(10).multiply(Stripe.Decimal.from('0.19')),
  Ratio.of(Long.fromString('-9007199254740993')),
  Ratio.of(Long.MAX_UNSIGNED_VALUE),
  attempt(() => ETH.rounded(Decimal128.fromString('NaN'))).ok,
].join('\\n'));
`;

it("takes bson's and Stripe's numbers with every digit, in the types too", () => {
  const user = consumer().write({ 'main.ts': PROGRAM });
  expect(user.run('tsc --skipLibCheck && node main.js').split('\n')).toEqual([
    'ETH 12345678901234.000000000000000001',
    'EUR 0.00000040',
    'EUR 1.90000000',
    '-9007199254740993',
    '18446744073709551615',
    'false',
  ]);
});
