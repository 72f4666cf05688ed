import { itChecks } from '../tester.js';

const FEE = 'declare const fee: {\n/** @rounds */\non(amount: RoundedEUR): RoundedEUR };';

itChecks('no-round-trip', {
  passes: [
    "rate.multiply(1); rate.multiply('0.995').convertAndRound(p); rate.convertAndRound(a, 'floor')",
    "() => { const net = p.round(); const vat = net.multiply('0.19').round(); return net.add(vat) }",
    "() => { const net = p.round(); return { net, vat: net.multiply('0.19').round() } }",
    '(row: { net: RoundedEUR }) => { const net = p.round(); row.net = net; return net.divide(3) }',
    '() => { const net = p.round(); console.log(`${net}`); return rate.convert(net) }',
    '() => { const net = p.round(); return <b title={net.amount}>{net.divide(2).round().amount}</b> }',
    '() => { const price = p.round(); return [price, price.times(n)] }',
    "() => { let due = a; while (n) due = due.multiply('1.01').round(); return due }",
    `${FEE} fee.on(a).times(n); () => { const cost = fee.on(a); return cost.add(cost.multiply('0.19').round()) }`,
    "(booked: RoundedEUR) => booked.multiply('0.21').round()",
    "p.multiply(2).round().add(a).split(3); p.multiply(1); RoundedEUR('5').multiply(2)",
    'own.round().multiply(1); PreciseEUR(own.amount); RoundedEUR(p.round().amount); PreciseEUR(p.amount)',
    'const { remainder } = p.roundWithRemainder(); remainder.multiply(2)',
    "p.round('halfExpand').multiply(2); p.round('ceil').times(n); a.roundTo(10).divide(3); p.roundToCash().exact()",
    "rate.convertAndRound(a, 'floor').times(n); () => { const each = a.divide(12).round('floor'); return a.subtract(each.times(11)) }",
    "import { Fee } from 'mintmark/domain'; Fee.of({ percent: Percent.of(1) }).on(a).multiply(Percent.of(19))",
    'declare const mine: { convert(m: RoundedEUR): void }; () => { const due = p.round(); mine.convert(due); return due.divide(3) }',
    'const fee = p.round(); () => fee.multiply(2)',
    '(due: RoundedEUR) => { due = due.multiply(2).round(); return due }',
    'const [share] = a.allocate([p.round(), b]); share.multiply(2)',
  ],
  reports: {
    reused: [
      'p.round().multiply(2)',
      '() => { const due = p.round(); return due.divide(3) }',
      '() => { const due = p.round(); const all = b.add(due); return rate.convert(all) }',
      '() => { const { rounded } = p.roundWithRemainder(); return rounded.exact() }',
      '() => { const due = n ? p.round() : a; return [1].map((by) => due.multiply(by)) }',
      '(due: RoundedEUR) => { while (n) due = due.multiply(2).round() }',
      '<C extends string>(x?: PreciseMoney<C>) => x?.round().multiply(2)',
      '() => { const line = { net: p.round() }; return line.net.multiply(n) }',
      `${FEE} fee.on(a).multiply(n)`,
      'rate.convertAndRound(p.round())',
      'Net.unwrap(Net(p).round()).multiply(n)',
      "import { TaxDue } from 'mintmark/domain'; TaxDue.shareOf(Net(p.round()), n)",
      'rate.convertAndRound(a).multiply(2)',
    ],
    byOne: ['a.multiply(1)', "view.divide('1.0')"],
    rebuilt: [
      'PreciseEUR(a.amount)',
      'EUR.precise(`${p.round().amount}`)',
      'const { amount } = a; SalesPrice(amount)',
      'const row = { total: a.amount }; PreciseEUR(row.total)',
      'list.map(({ amount }) => PreciseEUR(amount))',
    ],
    repeated: [
      'rate.convertAndRound(a).times(n)',
      'p.round().times(10_000)',
      'Net(p.round()).times(n)',
      '() => { const each = p.round(); return each.times(n) }',
    ],
  },
});
