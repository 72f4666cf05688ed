// The program that the size budget is for: it imports two currencies, and adds, multiplies, rounds and prints.
import { PreciseEUR, RoundedUSD } from 'mintmark/currencies';

console.log(PreciseEUR('1.5').add(PreciseEUR('2')).multiply('1.21').round().toString());
console.log(RoundedUSD('1.5').add(RoundedUSD('2')).multiply('1.21').round().toString());
