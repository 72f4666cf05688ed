import fc from 'fast-check';
import { attempt, Ratio } from 'mintmark';
import { readEcbRates } from 'mintmark/exchange';
import { expect, it } from 'vitest';

const CODES = ['USD', 'JPY', 'GBP'];
const DAYS = ['2026-04-17', '2026-04-16', '2026-04-15', '2026-04-14', '2026-04-13'];

const anyRate = fc.tuple(fc.nat(400), fc.integer({ min: 1, max: 99_999 })).map((parts) => parts.join('.'));
const anyRows = fc.tuple(...DAYS.map((day) => fc.tuple(fc.constant(day), ...CODES.map(() => anyRate))));

/** Each format writes a head, one line for each day, and a tail. */
const FORMATS = {
  XML: [
    '<?xml version="1.0" encoding="UTF-8"?><gesmes:Envelope><Cube>',
    ([day, ...rates]) =>
      `<Cube time='${day}'>${rates.map((rate, at) => `<Cube currency='${CODES[at]}' rate='${rate}'/>`).join('')}</Cube>`,
    '</Cube></gesmes:Envelope>',
  ],
  CSV: [`Date,${CODES},`, (row) => `${row},`, ''],
  'CSV from a German spreadsheet': [
    `Date;${CODES.join(';')}`,
    ([day, ...rates]) =>
      [day.split('-').reverse().join('.'), ...rates.map((rate) => rate.replace('.', ','))].join(';'),
    '',
  ],
};

/** A stretch of one line is replaced by other characters, or by none. */
const anyDamage = fc.record({
  row: fc.nat(DAYS.length - 1),
  at: fc.nat(200),
  length: fc.oneof(fc.nat(2), fc.nat(60)),
  text: fc.string({
    unit: fc.constantFrom(...'0179.,;-"\'<>/= \n\r\teNA&\0\uFFFD', '<!--', '</Cube>', 'N/A'),
    maxLength: 3,
  }),
});

it.each(Object.entries(FORMATS))(
  'a damaged %s gives a MoneyError, or changes no rate of another row',
  (_, [head, write, tail]) => {
    const outcomes = new Set();
    const law = fc.property(anyRows, anyDamage, (rows, { row, at, length, text }) => {
      const lines = rows.map(write);
      const start = at % lines[row].length;
      lines[row] = lines[row].slice(0, start) + text + lines[row].slice(start + length);

      // `attempt` lets any other error through.
      const result = attempt(() => readEcbRates([head, ...lines, tail].join('\n')));
      outcomes.add(result.ok);
      if (!result.ok) return;
      for (const [day, ...rates] of rows.toSpliced(row, 1)) {
        const read = CODES.map((code) =>
          result.value.filter(({ date, target }) => date === day && target === code),
        );
        expect(read.map((records) => records.map(({ factor }) => `${Ratio.of(factor)}`))).toEqual(
          rates.map((rate) => [`${Ratio.of(rate)}`]),
        );
      }
    });
    fc.assert(law, { numRuns: 3000 });
    expect(outcomes).toEqual(new Set([true, false]));
  },
);
