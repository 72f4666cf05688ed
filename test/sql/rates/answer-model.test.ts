// Runs random saves and look-ups from several instances, with their statements interleaved at random, and compares the
// store's answers with a model of the rule in src/sql/rates/answers.ts.
import fc from 'fast-check';
import { currencies } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import { expect, it } from 'vitest';
import { describeEngines, uniqueName } from '../../support/databases.js';
import { hasReleasedStore, releasedPackage } from './released-store.js';

const DAYS = ['2026-04-09', '2026-04-10', '2026-04-11'];
const CURRENT = { sqlRateStore, currencies, RateTable };
const OLD = hasReleasedStore ? releasedPackage('0.2.0') : CURRENT;

const day = fc.constantFrom(...DAYS);
// No two pairs share a currency, so there are no cross rates. Few factors make many saves repeat a record.
const codes = fc.constantFrom(['EUR', 'USD'], ['USD', 'EUR'], ['EUR', 'USD'], ['GBP', 'JPY']);
const step = fc.oneof(
  fc.record({
    codes,
    date: day,
    factor: fc.constantFrom('2', '4'),
    release: fc.constantFrom('old', 'current'),
  }),
  fc.record({ codes, date: day, factor: fc.constantFrom('2', '5', '8'), on: day }),
);

/** Saves are a list in the order of their statements. A first answer is the record that reached the database first. */
class Model {
  saves = [];
  firstAnswers = new Map();

  answer(pair, on) {
    const first = this.firstAnswers.get(`${pair} ${on}`);
    const corrections = this.saves.filter(
      (save) => pairOf(save) === pair && save.date >= first.date && save.date <= on,
    );
    return corrections.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1) ?? first;
  }

  offer([pair, on, , date, source, target, factor]) {
    if (!this.firstAnswers.has(`${pair} ${on}`))
      this.firstAnswers.set(`${pair} ${on}`, { date, source, target, factor });
  }
}

const pairOf = ({ source, target }) => [source, target].sort().join(' ');

describeEngines(
  (database) => {
    async function check(scheduler, instances) {
      const [table, model] = [uniqueName(), new Model()];
      const open = (query, from = CURRENT) => from.sqlRateStore({ dialect: database.dialect, query, table });
      await open(database.query).migrate();

      // The scheduler chooses whose statement comes next, and the queue runs one at a time.
      let queue = Promise.resolve();
      const query = async (sql, parameters) => {
        await scheduler.schedule(Promise.resolve());
        return (queue = queue.then(() => {
          if (sql.startsWith(`INSERT INTO "${table}_answers"`)) model.offer(parameters);
          else if (sql.startsWith('INSERT')) {
            const [[date, source, target, factor]] = JSON.parse(parameters[0]);
            model.saves.push({ date, source, target, factor });
          }
          return database.query(sql, parameters);
        }));
      };
      async function run(steps) {
        for (const {
          codes: [source, target],
          date,
          factor,
          on,
          release,
        } of steps) {
          if (!on)
            await open(query, release === 'old' ? OLD : CURRENT).save([{ source, target, date, factor }]);
          else {
            const origin = RateTable.of([{ source, target, factor, date: date > on ? on : date }]);
            await open(query)
              .readThrough(origin)
              .getRate(currencies.get(source), currencies.get(target), { on });
          }
        }
      }
      await scheduler.waitFor(Promise.all(instances.map(run)));

      const shared = open(database.query).readThrough({ getRate: () => expect.unreachable() });
      for (const { codes, on } of instances.flat().filter((each) => each.on)) {
        const [from, to] = codes.map(currencies.get);
        const expected = RateTable.of([model.answer(codes.toSorted().join(' '), on)]).rate(from, to);
        expect(String(await shared.getRate(from, to, { on }))).toBe(String(expected));
      }
    }

    it('gives the answers of the model, in whatever order the statements arrive', () => {
      const instances = fc.array(fc.array(step, { minLength: 2, maxLength: 6 }), {
        minLength: 2,
        maxLength: 4,
      });
      return fc.assert(fc.asyncProperty(fc.scheduler(), instances, check), {
        numRuns: database.name === 'SQLite' ? 100 : 30,
      });
    });
  },
  ['SQLite', 'PostgreSQL'],
);
