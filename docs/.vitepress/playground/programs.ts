/** The programs to choose from. Each has a function with a mistake, which is never called. */
export const PROGRAMS: Readonly<Record<string, string>> = {
  Currencies: `import { ConversionRate } from 'mintmark';
import { EUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';

const hotel = RoundedEUR('240.00');
const flight = RoundedUSD('410.00');
const rate = ConversionRate.of(USD, EUR, '0.92');

hotel.add(rate.convert(flight).round()); // => EUR 617.20

// The compiler refuses this on purpose.
const mistake = () => hotel.add(flight);
`,
  Rounding: `import { PreciseEUR, type RoundedEUR } from 'mintmark/currencies';

const pay = (amount: RoundedEUR) => 'Paid ' + amount.toString();

const fuel = PreciseEUR('1.789').multiply('42.5'); // => EUR 76.03250000
pay(fuel.round()); // => Paid EUR 76.03

// The compiler refuses this on purpose.
const mistake = () => pay(fuel);
`,
  Meanings: `import { meaning, Percent } from 'mintmark';
import { RoundedEUR } from 'mintmark/currencies';

const Rent = meaning('rent');
const Fee = meaning('fee', { shareOf: Rent });
const Due = meaning('due', { sumOf: [Rent, Fee] });

const rent = Rent(RoundedEUR('950.00'));
const fee = Fee.shareOf(rent, Percent.of(3)).round(); // => EUR 28.50
const due = Due.sum({ rent, fee }); // => EUR 978.50

// The compiler refuses this on purpose.
const mistake = () => due.add(fee);
`,
  'An invoice': `import { Percent } from 'mintmark';
import { EUR, PreciseEUR, PreciseUSD } from 'mintmark/currencies';
import { invoiceTotals, VatRate } from 'mintmark/domain';
import { formatMoney } from 'mintmark/format';

const totals = invoiceTotals({
  currency: EUR,
  lines: [
    { unitPrice: PreciseEUR('0.2875'), quantity: 1200, vatRate: VatRate.percent(Percent.of(19)) },
    { unitPrice: PreciseEUR('24.90'), quantity: 2, vatRate: VatRate.percent(Percent.of(7)) },
  ],
});
formatMoney(totals.gross, 'en-IE'); // => €463.84

// The compiler refuses this on purpose.
const mistake = () => formatMoney(PreciseUSD('0.2875'), 'en-US');
`,
  'A split': `import { RoundedEUR } from 'mintmark/currencies';

const bill = RoundedEUR('100.00');
bill.split(3); // => [EUR 33.34, EUR 33.33, EUR 33.33]

const shares = bill.allocate({ seller: 7, platform: 2 }); // => { seller: EUR 77.78, platform: EUR 22.22 }

// The compiler refuses this on purpose.
const mistake = () => shares.courier;
`,
};
