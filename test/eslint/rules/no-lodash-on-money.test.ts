import { itChecks } from '../tester.js';

const RULE = 'no-lodash-on-money';
const withImport = (cases) => cases.map((code) => `import _ from 'lodash'; ${code}`);

itChecks(RULE, {
  passes: withImport([
    "_.sumBy([{ price: a, count: 1 }], 'count'); _.sum([n]);",
    '_.cloneDeep(list); _.groupBy(list, (m) => m.currency.code); _.chunk(list, 2);',
    "_.uniqBy(list, 'amount'); _.uniqWith(list, (x, y) => x.equals(y));",
    '_.sortBy(list, (m) => m.minorUnits);',
    'declare function sum(amounts: RoundedEUR[]): RoundedEUR; sum(list); a.max(b);',
  ]),
  reports: {
    sum: withImport([
      '_.sum(list);',
      "_.sumBy([{ price: a }], 'price');",
      "_.meanBy([{ line: { price: a } }], 'line.price.amount');",
      '_.chain(list).sum();',
      'const { sum: addUp } = _; addUp(list);',
      '_.sum([Ratio.of(1)]);',
    ]),
    extreme: withImport(['_.maxBy([{ price: a }], (line) => line.price);', '_.min(list);']),
    order: withImport([
      "_.sortBy([{ price: a }], ['price']);",
      "_.orderBy([{ price: a }], ({ price }) => price, 'desc');",
    ]),
    identity: withImport(['_.uniq(list);', '_.difference(list, [a]);']),
  },
});
