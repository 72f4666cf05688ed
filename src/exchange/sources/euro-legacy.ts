import { ConversionRate } from '../../core/conversion/conversion-rate.js';
import type { ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import { Ratio } from '../../core/number/ratio.js';
import { exchangeOf, keyOf, rateNotFound } from '../calls/lookup.js';

/**
 * Each currency's units per euro, and the year from whose first day that rate applies. The source is Council Regulation
 * 2866/98, as amended.
 */
const FIXED_RATES: Readonly<Partial<Record<string, readonly [perEuro: string, year: number]>>> = {
  EUR: ['1', 1999],
  ATS: ['13.7603', 1999],
  BEF: ['40.3399', 1999],
  DEM: ['1.95583', 1999],
  ESP: ['166.386', 1999],
  FIM: ['5.94573', 1999],
  FRF: ['6.55957', 1999],
  IEP: ['0.787564', 1999],
  ITL: ['1936.27', 1999],
  LUF: ['40.3399', 1999],
  NLG: ['2.20371', 1999],
  PTE: ['200.482', 1999],
  GRD: ['340.750', 2001],
  SIT: ['239.640', 2007],
  CYP: ['0.585274', 2008],
  MTL: ['0.429300', 2008],
  SKK: ['30.1260', 2009],
  EEK: ['15.6466', 2011],
  LVL: ['0.702804', 2014],
  LTL: ['3.45280', 2015],
  HRK: ['7.53450', 2023],
  BGN: ['1.95583', 2026],
};

/**
 * Returns an exchange with the 21 irrevocable rates of the currencies that the euro replaced. Each rate is available
 * from the day on which it was fixed. The rates never change, so they carry no date. Inverse and cross rates are exact,
 * because the law forbids a rounded inverse.
 *
 * @example
 * (await euroLegacyExchange().getRate(EUR, DEM)).factor.toString(); // '1.95583'
 */
export function euroLegacyExchange(): ForeignExchange {
  return exchangeOf((source, target, { on }) => {
    const perEuro = (currency: AnyCurrency): string => {
      const fixed = FIXED_RATES[keyOf(currency)];
      if (!fixed) throw rateNotFound(source, target, on, `The euro did not replace ${currency.code}.`);
      const firstDay = `${fixed[1]}-01-01`;
      if (on !== undefined && on < firstDay)
        throw rateNotFound(
          source,
          target,
          on,
          `The rate of ${currency.code} is fixed only from ${firstDay}.`,
        );
      return fixed[0];
    };
    return ConversionRate.of(source, target, Ratio.of(perEuro(target), perEuro(source)), { provider: 'EU' });
  });
}
