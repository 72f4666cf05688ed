import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { consumer } from './consumer.js';

const PAGE_SCRIPT = `
import { attempt, ConversionRate } from 'mintmark';
import { ETH, EUR, USD } from 'mintmark/currencies';
import { formatMoney, parseMoney } from 'mintmark/format';
import { roundedMoneySchema } from 'mintmark/schema';

const typed = parseMoney('1.234,56 €', EUR, 'de-DE');
const sent = roundedMoneySchema(EUR).parse(JSON.parse(JSON.stringify(typed)));
document.body.textContent = [
  formatMoney(ConversionRate.of(EUR, USD, '1.1684').convert(sent).round(), 'en-US'),
  formatMoney(ETH.rounded('1000.000000000000000001'), 'en-US', { display: 'none' }),
  parseMoney(formatMoney(typed.negate(), 'ar-EG'), EUR, 'ar-EG'),
  attempt(() => typed.add(USD.rounded(1))).error.code,
].join('|');
`;

const FLAGS = [
  '--headless --disable-gpu --disable-quic --no-first-run --user-data-dir=profile',
  '--disable-background-networking --disable-component-update --disable-sync',
  // Chromium does not start its sandbox as root.
  process.getuid?.() === 0 ? '--no-sandbox' : '',
].join(' ');

it('works in Chromium', () => {
  const user = consumer();
  user.write({
    'page.js': PAGE_SCRIPT,
    'index.html': '<meta charset="utf-8"><body><script src="bundle.js"></script>',
  });
  buildSync({
    entryPoints: [user.path('page.js')],
    outfile: user.path('bundle.js'),
    bundle: true,
    platform: 'browser',
  });
  expect(
    user.run(`${process.env.CHROMIUM ?? 'chromium'} ${FLAGS} --dump-dom file://${user.path('index.html')}`),
  ).toContain('<body>$1,442.46|1,000.000000000000000001|EUR -1234.56|CURRENCY_MISMATCH');
});
