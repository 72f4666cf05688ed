import '../support/setup.ts';
import '../conversion/conversion-rate.test.ts';
import '../conversion/day.test.ts';
import '../money/accepted.test.ts';
import '../money/allocation.test.ts';
import '../money/currency.test.ts';
import '../money/laws.test.ts';
import '../money/money.test.ts';
import '../number/fraction.test.ts';
import '../number/integer.test.ts';
import '../number/numeric.test.ts';
import '../number/ratio.test.ts';
import fc from 'fast-check';
import { runAll } from './runner.js';

fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });
runAll();
