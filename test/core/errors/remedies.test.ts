// The wording of a message is free to change, but a method that it recommends must mend the call.
import { ExactMoney, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR } from 'mintmark/currencies';
import { expect, it } from 'vitest';
import { refusal } from '../../support/refusal.js';

const methodsNamedBy = (action) => refusal(action).message.match(/\w+(?=\(\))/g) ?? [];

it.each([
  [EUR.rounded(2), ExactMoney, 'EUR 2'],
  [EUR.precise(2), ExactMoney, 'EUR 2'],
  [EUR.precise(2), RoundedMoney, 'EUR 2.00'],
  [EUR.exact(2), RoundedMoney, 'EUR 2.00'],
])('names the method that lets %s into a sum of another kind', (money, Kind, total) => {
  const [method] = methodsNamedBy(() => Kind.sum(EUR, [money]));
  expect(String(Kind.sum(EUR, [money[method]()]))).toBe(total);
});

it('names no method for rounded money where precise money is needed, because there is none', () => {
  expect(methodsNamedBy(() => PreciseMoney.sum(EUR, [EUR.rounded(2)]))).toEqual([]);
});
