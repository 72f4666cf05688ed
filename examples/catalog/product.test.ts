import { expect, it } from 'vitest';
import { ESPRESSO, priceTag, type Market } from './product.js';

it.each<[Market, string]>([
  ['DE', '24,90\u00A0€'],
  ['CH', 'CHF\u00A027.50'],
  ['US', '$29'],
  ['JP', '￥4,600'],
])('shows the price in %s as %s', (market, tag) => {
  expect(priceTag(ESPRESSO, market)).toBe(tag);
});
