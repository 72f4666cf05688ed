import { itChecks } from '../tester.js';

const RULE = 'no-money-locale-string';

itChecks(RULE, {
  passes: [
    "n.toLocaleString(); new Date().toLocaleString('de'); own.toLocaleString();",
    'a.toString(); a.minorUnits.toLocaleString();',
  ],
  reports: {
    locale: [
      'a.toLocaleString();',
      "maybe?.toLocaleString('de-DE');",
      'list.toLocaleString();',
      '<b>{list.map((m) => m.toLocaleString())}</b>;',
    ],
    value: ['Ratio.of(19).toLocaleString();'],
  },
});
