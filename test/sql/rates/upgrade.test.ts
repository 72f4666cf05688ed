import { EUR, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { records } from '../../exchange/lookup-rules.js';
import { describeEngines, uniqueName } from '../../support/databases.js';
import { hasReleasedStore, releasedPackage } from './released-store.js';

const [FRIDAY, SUNDAY] = ['2026-04-10', '2026-04-12'];
const CURRENT = { sqlRateStore, RateTable, EUR, USD };
const [FIRST, SECOND] = hasReleasedStore ? ['0.1.0', '0.2.0'].map(releasedPackage) : [];

const open = ({ dialect, query }, table, from = CURRENT) => from.sqlRateStore({ dialect, query, table });
const save = (store, line) => store.save(records(`${line} ${FRIDAY}`));
const revisions = async (store) => (await store.revisions(EUR, USD, FRIDAY)).map(({ factor }) => factor);

describe.skipIf(!hasReleasedStore)('beside older releases', () => {
  describeEngines((database) => {
    it('lets release 0.2.0 restart, look up, and see the corrections of every release', async () => {
      const table = uniqueName();
      const releases = [FIRST, SECOND, CURRENT];
      const answer = async (from) => {
        const shared = open(database, table, from).readThrough(
          from.RateTable.of(records(`EUR USD 2 ${FRIDAY}`)),
        );
        return String((await shared.getRate(from.EUR, from.USD, { on: SUNDAY })).factor);
      };
      await open(database, table, SECOND).migrate();
      expect(await answer(SECOND)).toBe('2');
      for (const from of releases.toReversed()) await open(database, table, from).migrate();

      for (const from of releases) {
        for (const [line, factor] of [
          ['USD EUR 0.25', '4'],
          ['EUR USD 2', '2'],
        ]) {
          await save(open(database, table, from), line);
          expect([await answer(SECOND), await answer(CURRENT)]).toEqual([factor, factor]);
        }
      }
      expect((await revisions(open(database, table))).sort()).toEqual(['0.25', '2']);
    });
  });

  describeEngines(
    (database) => {
      /** Two new schemas. The tenant has the other one after its own in its search path. */
      async function schemas() {
        const [tenant, common] = [uniqueName(), uniqueName()];
        await database.query(`CREATE SCHEMA ${tenant}; CREATE SCHEMA ${common}`);
        onTestFinished(() => database.query(`DROP SCHEMA ${tenant}, ${common} CASCADE`));
        const [inTenant, inCommon] = [`${tenant},${common}`, common].map((path) => {
          const pool = new pg.Pool({ ...database.config, options: `-c search_path=${path}` });
          onTestFinished(() => pool.end());
          return (from) =>
            open({ dialect: 'postgres', query: (...call) => pool.query(...call) }, undefined, from);
        });
        return { tenant: inTenant, common: inCommon };
      }

      it.each([
        'common 3',
        'common 1',
        'common 1, tenant 1, common 2, tenant 2',
        'common 1, tenant 2',
        'common 1, tenant 2, common 2',
        'common 1, tenant 2, common 3',
        'common 1, tenant 2, tenant 1',
      ])('gives each schema a whole store of its own after the migrations "%s"', async (history) => {
        const places = await schemas();
        for (const [place, version] of history.split(', ').map((step) => step.split(' ')))
          await places[place]([FIRST, SECOND, CURRENT][version - 1]).migrate();

        const [tenant, common] = [places.tenant(), places.common()];
        await tenant.migrate();
        await save(common, 'EUR USD 1');
        await common.migrate();
        for (const factor of [5, 6]) await save(tenant, `EUR USD ${factor}`);
        await save(common, 'EUR USD 2');
        await tenant
          .readThrough(RateTable.of(records('EUR USD 7 2026-04-01')))
          .getRate(EUR, USD, { on: '2026-04-01' });

        expect([await revisions(tenant), await revisions(common)]).toEqual([
          ['5', '6'],
          ['1', '2'],
        ]);
        expect([(await tenant.records()).length, (await common.records()).length]).toEqual([2, 1]);
      });

      it('never fails a save of release 0.1.0 while three instances migrate', async () => {
        for (let round = 0; round < 6; round++) {
          const table = uniqueName();
          const old = open(database, table, FIRST);
          await old.migrate();
          let [isMigrated, saves] = [false, 0];
          const migrating = Promise.all([1, 2, 3].map(() => open(database, table).migrate())).finally(
            () => (isMigrated = true),
          );
          while (!isMigrated) await save(old, `EUR USD ${++saves}`);
          await migrating;
          expect(await old.records()).toEqual(records(`EUR USD ${saves} ${FRIDAY}`));
        }
      });
    },
    ['PostgreSQL'],
  );
});
