import Big from 'big.js';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, Ratio } from 'mintmark';
import { EUR, RoundedEUR } from 'mintmark/currencies';
import { Exact } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

it.each([
  ['19.99', '19.99'],
  ['+1', '1'],
  ['-0', '0'],
  ['-0.00', '0'],
  ['.5', '0.5'],
  ['-.5', '-0.5'],
  ['5.', '5'],
  ['+12.25e-1', '1.225'],
  ['007.500', '7.5'],
  ['1.2e3', '1200'],
  ['12E-3', '0.012'],
  ['-1.5e+10', '-15000000000'],
  ['999999999999999', '999999999999999'],
  ['9007199254740993', '9007199254740993'],
  ['-2/6', '-1/3'],
  ['1.5/-0.5', '-3'],
  [19.99, '19.99'],
  [-0, '0'],
  [1e-7, '0.0000001'],
  [2 ** 53 - 1, '9007199254740991'],
  [10n ** 30n, `1${'0'.repeat(30)}`],
  [new Decimal('1.5e25'), `15${'0'.repeat(24)}`],
  [new Big('0.1'), '0.1'],
])('reads %s as %s', (value, text) => {
  expect(Ratio.of(value).toString()).toBe(text);
});

it.each([
  ...[
    '',
    ' ',
    '-',
    '.',
    '-.',
    '1 ',
    ' 1',
    '1,5',
    '1.2.3',
    '--1',
    '1e',
    'e5',
    '0x10',
    '1_000',
    '١',
    '1:',
    'NaN',
  ],
  ...[
    '1/',
    '/2',
    '1/2/3',
    '1\n',
    '1/2\n',
    NaN,
    Infinity,
    2 ** 53,
    -1e300,
    null,
    undefined,
    true,
    {},
    new Decimal(NaN),
  ],
])('refuses %j', (value) => {
  expect(refusal(() => Ratio.of(value)).code).toBe('INVALID_AMOUNT');
});

it.each([
  [() => Ratio.of(null), 'Write it like', 'null'],
  [() => Ratio.of('1,5'), 'Write it like', '"1,5"'],
  [() => Ratio.of(RoundedEUR('1')), 'such as money', 'EUR 1.00'],
  [() => Ratio.of(NaN), 'must be finite', 'NaN'],
  [() => EUR.precise('12/25'), 'Write it like', '"12/25"'],
])('names the value and the way out (%#)', (action, words, value) => {
  expect(refusal(action)).toMatchObject({ message: expect.stringContaining(words), details: { value } });
});

it.each([
  ['text', () => Ratio.of('1'.repeat(10_001)), 10_000, 'The text'],
  ['text that is only zeros', () => Ratio.of('0'.repeat(10_001)), 10_000, 'The text'],
  ['an exponent', () => Ratio.of('1e1001'), 1000, 'The exponent'],
  ['a negative exponent', () => Ratio.of('1e-1001'), 1000, 'The exponent'],
  ['a huge Decimal', () => Ratio.of(new Decimal('1e999999999')), 1000, 'The exponent'],
  ['a bigint', () => Ratio.of(10n ** 9998n), 10_000, 'The result'],
  ['a negative bigint', () => Ratio.of(-(10n ** 9998n)), 10_000, 'The result'],
  ['a whole product', () => Ratio.of(10n ** 9000n).multiply('1e1000'), 10_000, 'The result'],
  ['a power', () => Ratio.of(3).pow(10n ** 15n), 10_000, 'The result'],
  ['a long decimal', () => Ratio.of(1, 2).pow(20_000), 10_000, 'The result'],
  ['a long fraction', () => Ratio.of(7, 3).pow(9000), 10_000, 'The result'],
  ['decimals', () => Ratio.of(0).toFixed(9998, 'trunc'), 10_000, 'The result'],
  ['a product', () => EUR.precise('9'.repeat(9000)).multiply('1e1000'), 10_000, 'The result'],
  ['parts', () => RoundedEUR(1).split(10_000_001), 10_000_000, 'parts'],
])('limits %s', (_, action, limit, words) => {
  const error = refusal(action);
  expect([error.code, error.details]).toEqual(['LIMIT_EXCEEDED', { limit }]);
  expect(error.message).toContain(words);
  // A long input is cut short in the message.
  expect(error.message.length).toBeLessThan(150);
});

it('takes what is just within the limits', () => {
  expect(Ratio.of('1e1000').multiply('1e-1000').toString()).toBe('1');
  expect(Ratio.of('1'.padStart(10_000, '0')).toString()).toBe('1');
  expect(Ratio.of(0).toFixed(9997, 'trunc')).toHaveLength(9999);
});

it('reads any text as decimal.js does, or refuses it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'00123456789.-+'), maxLength: 18 });
  fc.assert(
    fc.property(text, (value) => {
      const read = attempt(() => Ratio.of(value));
      expect(read.ok).toBe(/^[+-]?(\d+\.?\d*|\.\d+)$/.test(value));
      if (read.ok) expect(new Exact(value).equals(read.value.toString())).toBe(true);
    }),
    { numRuns: 5000 },
  );
});
