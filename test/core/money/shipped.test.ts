import { defineCurrency } from 'mintmark';
import { currencies } from 'mintmark/currencies';
import { expect, it } from 'vitest';

it('ships each currency as defineCurrency would make it, with all of its checks', () => {
  const shipped = [...currencies];
  expect(shipped.length).toBeGreaterThan(250);
  expect(shipped.map((currency) => Object.entries(defineCurrency({ ...currency })))).toEqual(
    shipped.map(Object.entries),
  );
});
