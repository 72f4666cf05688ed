-- A store that release 0.3.0 made and used. rate-store-3-used.postgres.json holds what it answered. Never edit this file.
DO $$ BEGIN PERFORM pg_advisory_xact_lock(7883954069019128427); CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY); INSERT INTO "golden_rates_migrations" VALUES (1) ON CONFLICT DO NOTHING; IF FOUND THEN CREATE TABLE IF NOT EXISTS "golden_rates_schema" (version INTEGER PRIMARY KEY); CREATE TABLE IF NOT EXISTS "golden_rates" (
      day TEXT COLLATE "C" NOT NULL, source TEXT COLLATE "C" NOT NULL, target TEXT COLLATE "C" NOT NULL, factor TEXT NOT NULL, provider TEXT COLLATE "C" NOT NULL,
      saved_at TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (day, source, target)); CREATE INDEX IF NOT EXISTS "golden_rates_provider" ON "golden_rates" (provider, day); INSERT INTO "golden_rates_schema" VALUES (1) ON CONFLICT DO NOTHING; END IF; END $$;
DO $$ BEGIN PERFORM pg_advisory_xact_lock(7883954069019128427); CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY); INSERT INTO "golden_rates_migrations" VALUES (2) ON CONFLICT DO NOTHING; IF FOUND THEN CREATE TABLE IF NOT EXISTS "golden_rates_replaced" (
      id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, day TEXT COLLATE "C" NOT NULL, source TEXT COLLATE "C" NOT NULL, target TEXT COLLATE "C" NOT NULL, factor TEXT NOT NULL, provider TEXT COLLATE "C" NOT NULL, saved_at TIMESTAMPTZ NOT NULL); CREATE INDEX IF NOT EXISTS "golden_rates_replaced_day" ON "golden_rates_replaced" (day, source, target); CREATE TABLE IF NOT EXISTS "golden_rates_answers" (
      pair TEXT COLLATE "C" NOT NULL, day TEXT COLLATE "C" NOT NULL, since TEXT COLLATE "C" NOT NULL,
      day_1 TEXT COLLATE "C" NOT NULL, source_1 TEXT COLLATE "C" NOT NULL, target_1 TEXT COLLATE "C" NOT NULL, factor_1 TEXT NOT NULL, provider_1 TEXT COLLATE "C" NOT NULL,
      day_2 TEXT COLLATE "C" NOT NULL, source_2 TEXT COLLATE "C" NOT NULL, target_2 TEXT COLLATE "C" NOT NULL, factor_2 TEXT NOT NULL, provider_2 TEXT COLLATE "C" NOT NULL,
      given_at TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (pair, day)); DECLARE held record; BEGIN
      FOR held IN SELECT privilege_type AS privilege, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') AS role
        FROM pg_class, aclexplode(relacl) WHERE oid = '"golden_rates"'::regclass
      LOOP IF held.privilege = 'SELECT' THEN EXECUTE 'GRANT SELECT ON "golden_rates_replaced","golden_rates_answers","golden_rates_migrations" TO ' || held.role; END IF; IF held.privilege = 'INSERT' THEN EXECUTE 'GRANT INSERT ON "golden_rates_answers" TO ' || held.role; END IF; END LOOP;
    END; CREATE OR REPLACE FUNCTION "golden_rates_on_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day; RETURN NEW; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_update"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_update"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_update" AFTER UPDATE ON "golden_rates" FOR EACH ROW  EXECUTE FUNCTION "golden_rates_on_update"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; CREATE OR REPLACE FUNCTION "golden_rates_on_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day AND NOT EXISTS (SELECT 1 FROM "golden_rates_answers"
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = ''); RETURN NEW; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_insert"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_insert"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_insert" AFTER INSERT ON "golden_rates" FOR EACH ROW  EXECUTE FUNCTION "golden_rates_on_insert"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; CREATE OR REPLACE FUNCTION "golden_rates_on_answer"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN INSERT INTO "golden_rates" (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' ON CONFLICT DO NOTHING; RETURN NEW; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_answer"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_answer"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_answer" AFTER INSERT ON "golden_rates_answers" FOR EACH ROW  EXECUTE FUNCTION "golden_rates_on_answer"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; END IF; END $$;
DO $$ BEGIN PERFORM pg_advisory_xact_lock(7883954069019128427); CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY); INSERT INTO "golden_rates_migrations" VALUES (3) ON CONFLICT DO NOTHING; IF FOUND THEN LOCK TABLE "golden_rates"; CREATE TABLE IF NOT EXISTS "golden_rates_saves" (
    pair TEXT COLLATE "C" NOT NULL, day TEXT COLLATE "C" NOT NULL, source TEXT COLLATE "C" NOT NULL, target TEXT COLLATE "C" NOT NULL, PRIMARY KEY (pair, day)); DECLARE held record; BEGIN
      FOR held IN SELECT privilege_type AS privilege, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') AS role
        FROM pg_class, aclexplode(relacl) WHERE oid = '"golden_rates"'::regclass
      LOOP IF held.privilege = 'SELECT' THEN EXECUTE 'GRANT SELECT ON "golden_rates_saves" TO ' || held.role; END IF; END LOOP;
    END; CREATE OR REPLACE FUNCTION "golden_rates_on_save"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN INSERT INTO "golden_rates_saves" VALUES ((CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END), NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE "golden_rates_saves".source <> excluded.source; UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair = (CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END) AND day BETWEEN NEW.day AND to_char(to_date(NEW.day, 'YYYY-MM-DD') + 45, 'YYYY-MM-DD')
      AND NOT (day_1 = NEW.day AND source_1 = NEW.source AND source_2 = ''); RETURN NEW; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_save"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_save"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_save" BEFORE INSERT ON "golden_rates" FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION "golden_rates_on_save"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; CREATE OR REPLACE FUNCTION "golden_rates_on_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); INSERT INTO "golden_rates_saves" VALUES ((CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END), NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE "golden_rates_saves".source <> excluded.source; RETURN NEW; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_update"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_update"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_update" AFTER UPDATE ON "golden_rates" FOR EACH ROW  EXECUTE FUNCTION "golden_rates_on_update"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; DROP TRIGGER IF EXISTS "golden_rates_on_insert" ON "golden_rates"; DROP FUNCTION IF EXISTS "golden_rates_on_insert"; END IF; END $$;
ALTER TABLE "golden_rates" DISABLE TRIGGER USER;
ALTER TABLE "golden_rates_answers" DISABLE TRIGGER USER;
INSERT INTO "golden_rates" (day, source, target, factor, provider, saved_at) VALUES
  ('2026-04-07', 'EUR', 'PLN', '4.25', 'ECB', '2027-01-02T16:02:58.310698Z'),
  ('2026-04-08', 'EUR', 'NOK', '11.2', 'ECB', '2027-01-02T16:02:58.310698Z'),
  ('2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2027-01-02T16:02:58.310698Z'),
  ('', 'USD', 'AED', '3.6725', '', '2027-01-02T16:02:59.41769Z'),
  ('2026-04-09', 'EUR', 'CHF', '0.9213', 'Treasury', '2027-01-02T16:02:59.41769Z'),
  ('2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '2027-01-02T16:03:00.540848Z'),
  ('2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '2027-01-02T16:03:00.563004Z'),
  ('2026-01-02', 'EUR', 'SEK', '10.9', 'Treasury', '2027-01-02T16:03:01.753945Z'),
  ('2026-04-07', 'PLN', 'EUR', '0.235', 'Treasury', '2027-01-02T16:03:01.753945Z'),
  ('2026-04-08', 'NOK', 'EUR', '0.09', 'Treasury', '2027-01-02T16:03:01.753945Z'),
  ('2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury''s desk', '2027-01-02T16:03:01.753945Z');
INSERT INTO "golden_rates_replaced" (id, day, source, target, factor, provider, saved_at) OVERRIDING SYSTEM VALUE VALUES
  (1, '', 'USD', 'AED', '3.67', '', '2027-01-02T16:02:58.310698Z'),
  (2, '2026-04-09', 'EUR', 'CHF', '0.92', 'ECB', '2027-01-02T16:02:58.310698Z'),
  (3, '2026-01-02', 'EUR', 'SEK', '10.85', 'ECB', '2027-01-02T16:03:00.614181Z'),
  (4, '2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '2027-01-02T16:03:00.581742Z');
INSERT INTO "golden_rates_answers" (pair, day, since, day_1, source_1, target_1, factor_1, provider_1, day_2, source_2, target_2, factor_2, provider_2, given_at) VALUES
  ('EUR USD', '2026-04-10', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.540848Z'),
  ('EUR USD', '2026-04-12', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.548763Z'),
  ('EUR USD', '2026-04-13', '2026-04-13', '2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.563004Z'),
  ('CHF JPY', '2026-04-09', '2026-04-09', '2026-04-09', 'EUR', 'CHF', '0.9213', 'Treasury', '2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2027-01-02T16:03:00.572667Z'),
  ('EUR GBP', '2026-04-10', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.581742Z'),
  ('EUR GBP', '2026-04-11', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.592096Z'),
  ('AED USD', '2026-04-10', '2026-04-10', '', 'USD', 'AED', '3.6725', '', '', '', '', '', '', '2027-01-02T16:03:00.603363Z'),
  ('EUR SEK', '2026-01-02', '2026-01-02', '2026-01-02', 'EUR', 'SEK', '10.85', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.614181Z'),
  ('EUR SEK', '2026-03-20', '2026-01-02', '2026-01-02', 'EUR', 'SEK', '10.85', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.620712Z'),
  ('EUR PLN', '2026-04-07', '2026-04-07', '2026-04-07', 'PLN', 'EUR', '0.235', 'Treasury', '', '', '', '', '', '2027-01-02T16:03:00.645449Z'),
  ('EUR NOK', '2026-04-08', '2026-04-08', '2026-04-08', 'EUR', 'NOK', '11.2', 'ECB', '', '', '', '', '', '2027-01-02T16:03:00.633529Z');
INSERT INTO "golden_rates_saves" (pair, day, source, target) VALUES
  ('AED USD', '', 'USD', 'AED'),
  ('CHF EUR', '2026-04-09', 'EUR', 'CHF'),
  ('EUR JPY', '2026-04-09', 'EUR', 'JPY'),
  ('EUR SEK', '2026-01-02', 'EUR', 'SEK'),
  ('EUR PLN', '2026-04-07', 'PLN', 'EUR'),
  ('EUR GBP', '2026-04-10', 'EUR', 'GBP'),
  ('EUR NOK', '2026-04-08', 'EUR', 'NOK');
SELECT setval(pg_get_serial_sequence('golden_rates_replaced', 'id'), max(id)) FROM "golden_rates_replaced";
ALTER TABLE "golden_rates" ENABLE TRIGGER USER;
ALTER TABLE "golden_rates_answers" ENABLE TRIGGER USER;
