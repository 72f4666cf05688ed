import { Ratio } from 'mintmark';
import { PreciseEUR, RoundedBTC, RoundedEUR, RoundedJPY } from 'mintmark/currencies';
import { expectType } from 'tsd';

// Literals that fit.
expectType<RoundedEUR>(RoundedEUR('1.99'));
RoundedEUR('-1.9');
RoundedEUR('+.5');
RoundedEUR('5.');
RoundedEUR('2.000');
RoundedEUR(19.99);
RoundedEUR(5n);
RoundedJPY('300.0');
RoundedBTC('0.00000001');
RoundedBTC(0.00000015);
PreciseEUR('1.987654321987654321');

// Literals that do not.
// @ts-expect-error EUR has 2 decimals
RoundedEUR('1.999');
// @ts-expect-error EUR has 2 decimals
RoundedEUR(-1.0001);
// @ts-expect-error JPY has none
RoundedJPY(1.5);
// @ts-expect-error a decimal comma
PreciseEUR('1,99');
// @ts-expect-error a currency sign
RoundedEUR('€5');
// @ts-expect-error empty text
RoundedEUR('');
// @ts-expect-error hexadecimal
PreciseEUR('0x10');
// @ts-expect-error a leading blank
PreciseEUR(' 1');
declare const either: '1.00' | '1.001';
// @ts-expect-error one of the two has too many
RoundedEUR(either);

// All else is left to the run-time check.
declare const text: string;
declare const branded: string & { brand: 'Price' };
declare const count: number;
declare const whole: `${number}.50`;
RoundedEUR(text);
RoundedEUR(branded);
RoundedEUR(whole);
RoundedEUR(`${count}.50`);
RoundedEUR('1.2e1');
RoundedJPY('1.2345e4');
RoundedEUR(Ratio.of(1, 4));
RoundedEUR({ toFixed: () => '1' });
expectType<RoundedEUR[]>([text].map(RoundedEUR));
expectType<PreciseEUR[]>([count].map(PreciseEUR));
