import { ConversionRate } from 'mintmark';
import { expect, it } from 'vitest';
import { Day } from '../../examples/ledger/day.js';
import { EntryId } from '../../examples/ledger/entry-id.js';
import { GeneralLedger } from '../../examples/ledger/general-ledger.js';
import { functionalCurrencies, transactionCurrencies } from '../../examples/ledger/money.js';
import { describeShared, sharedCases } from '../support/shared.js';

// The sources give whole units, so the books are kept in a currency without decimals.
const [home, foreign] = [functionalCurrencies.get('JPY'), transactionCurrencies.get('USD')];
const rate = (factor) => ConversionRate.of(foreign, home, factor);
const [BILL, END] = [EntryId('bill'), Day('2026-12-31')];

describeShared('the worked examples of IAS 21', () => {
  const cases = sharedCases('cases/finance.json', ({ ias21 }) => ias21);

  it.each(cases.flatMap((each) => ['realised', 'unrealised'].map((kind) => ({ ...each, kind }))))(
    'a liability of $liability at $carriedAt gains $gain, $kind',
    ({ liability, carriedAt, settledOrClosedAt, gain, kind }) => {
      const ledger = new GeneralLedger(home);
      const amount = foreign.rounded(liability);
      const postings = [
        { account: 'expenses', amount },
        { account: 'payables', amount: amount.negate() },
      ];
      ledger.book(BILL, Day('2026-12-01'), postings, rate(carriedAt));
      for (const [index, [part, factor]] of settledOrClosedAt.entries()) {
        if (kind === 'unrealised' && index === settledOrClosedAt.length - 1)
          ledger.closeMonth(END, [rate(factor)]);
        else
          ledger.settle(
            EntryId(`payment ${index}`),
            END,
            { of: BILL, amount: foreign.rounded(part) },
            rate(factor),
          );
      }
      expect(ledger.balance(`${kind} differences`).negate().amount).toBe(gain);
    },
  );
});
