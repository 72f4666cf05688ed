/** Records from lines such as 'EUR USD 1.1684 2026-04-13 ECB'. */
export const records = (...lines) =>
  lines.map((line) => {
    const [source, target, factor, date, provider] = line.split(' ');
    return { source, target, factor, ...(date && { date }), ...(provider && { provider }) };
  });

/** The rules that a table of rates follows, in memory and in SQL alike. */
export const LOOKUP_RULES = [
  [
    'takes the day asked for',
    ['EUR USD 2 2026-04-09', 'EUR USD 3 2026-04-10', 'EUR USD 4 2026-04-13'],
    'EUR USD 2026-04-10',
    '1 EUR = 3 USD (2026-04-10)',
  ],
  ['reaches 7 days back', ['EUR USD 2 2026-04-03'], 'EUR USD 2026-04-10', '1 EUR = 2 USD (2026-04-03)'],
  ['reaches no further', ['EUR USD 2 2026-04-02'], 'EUR USD 2026-04-10', 'RATE_NOT_FOUND'],
  ['never looks ahead', ['EUR USD 2 2026-04-11'], 'EUR USD 2026-04-10', 'RATE_NOT_FOUND'],
  [
    'inverts exactly',
    ['EUR USD 3 2026-04-10 ECB'],
    'USD EUR 2026-04-10',
    '1 USD = 1/3 EUR (ECB, 2026-04-10)',
  ],
  [
    'prefers direct to inverse',
    ['EUR USD 2 2026-04-10', 'USD EUR 0.4 2026-04-10'],
    'EUR USD 2026-04-10',
    '1 EUR = 2 USD (2026-04-10)',
  ],
  [
    'prefers a newer inverse',
    ['EUR USD 2 2026-04-09', 'USD EUR 0.4 2026-04-10'],
    'EUR USD 2026-04-10',
    '1 EUR = 2.5 USD (2026-04-10)',
  ],
  [
    'crosses exactly',
    ['EUR USD 3 2026-04-10 A', 'EUR GBP 2 2026-04-10 B'],
    'USD GBP 2026-04-10',
    '1 USD = 2/3 GBP (A + B, 2026-04-10)',
  ],
  [
    'crosses through the first code',
    ['EUR USD 1 2026-04-10', 'EUR GBP 1 2026-04-10', 'USD CHF 2 2026-04-10', 'CHF GBP 2 2026-04-10'],
    'USD GBP 2026-04-10',
    '1 USD = 4 GBP (2026-04-10)',
  ],
  [
    'takes both legs from one day',
    ['EUR USD 1 2026-04-09', 'EUR GBP 2 2026-04-09', 'EUR USD 5 2026-04-10'],
    'USD GBP 2026-04-10',
    '1 USD = 2 GBP (2026-04-09)',
  ],
  [
    'joins no legs of two days',
    ['EUR GBP 2 2026-04-09', 'EUR USD 5 2026-04-10'],
    'USD GBP 2026-04-10',
    'RATE_NOT_FOUND',
  ],
  ['falls back on a peg', ['EUR DKK 7', 'EUR DKK 8 2020-01-01'], 'EUR DKK 2026-04-10', '1 EUR = 7 DKK'],
  [
    'prefers a dated rate to a peg',
    ['EUR DKK 7', 'EUR DKK 8 2026-04-08'],
    'EUR DKK 2026-04-10',
    '1 EUR = 8 DKK (2026-04-08)',
  ],
  [
    'uses a peg as a leg',
    ['USD AED 4', 'EUR USD 2 2026-04-09'],
    'EUR AED 2026-04-10',
    '1 EUR = 8 AED (2026-04-09)',
  ],
  [
    'lets the later record win',
    ['EUR USD 2 2026-04-10', 'EUR USD 3 2026-04-10'],
    'EUR USD 2026-04-10',
    '1 EUR = 3 USD (2026-04-10)',
  ],
  [
    'takes the newest with no day',
    ['EUR USD 2 2020-01-02', 'EUR USD 3 2020-01-01'],
    'EUR USD',
    '1 EUR = 2 USD (2020-01-02)',
  ],
  [
    'drops what its provider stopped quoting',
    ['EUR RUB 117 2022-03-01 ECB', 'EUR USD 2 2026-04-10 ECB'],
    'EUR RUB',
    'RATE_NOT_FOUND',
  ],
  [
    'ages each provider on its own',
    ['EUR KWD 3 2026-01-01 Bank', 'EUR USD 2 2026-04-10 ECB'],
    'EUR KWD',
    '1 EUR = 3 KWD (Bank, 2026-01-01)',
  ],
  ['gives 1 for one code', [], 'EUR EUR', '1 EUR = 1 EUR'],
].map(([rule, given, ask, answer]) => ({ rule, given, ask, answer }));
