-- A store that release 0.2.0 made and used. rate-store-2-used.json holds what it answered. Never edit this file.
DO $$ BEGIN PERFORM pg_advisory_xact_lock(7883954069019128427); CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY); CREATE TABLE IF NOT EXISTS "golden_rates_schema" (version INTEGER PRIMARY KEY); CREATE TABLE IF NOT EXISTS "golden_rates" (
      day TEXT COLLATE "C" NOT NULL, source TEXT COLLATE "C" NOT NULL, target TEXT COLLATE "C" NOT NULL, factor TEXT NOT NULL, provider TEXT COLLATE "C" NOT NULL,
      saved_at TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (day, source, target)); CREATE INDEX IF NOT EXISTS "golden_rates_provider" ON "golden_rates" (provider, day); INSERT INTO "golden_rates_schema" VALUES (1) ON CONFLICT DO NOTHING; INSERT INTO "golden_rates_migrations" VALUES (1) ON CONFLICT DO NOTHING; END $$;
DO $$ BEGIN PERFORM pg_advisory_xact_lock(7883954069019128427); CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY); CREATE TABLE IF NOT EXISTS "golden_rates_replaced" (
      id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, day TEXT COLLATE "C" NOT NULL, source TEXT COLLATE "C" NOT NULL, target TEXT COLLATE "C" NOT NULL, factor TEXT NOT NULL, provider TEXT COLLATE "C" NOT NULL, saved_at TIMESTAMPTZ NOT NULL); CREATE INDEX IF NOT EXISTS "golden_rates_replaced_day" ON "golden_rates_replaced" (day, source, target); CREATE TABLE IF NOT EXISTS "golden_rates_answers" (
      pair TEXT COLLATE "C" NOT NULL, day TEXT COLLATE "C" NOT NULL, since TEXT COLLATE "C" NOT NULL,
      day_1 TEXT COLLATE "C" NOT NULL, source_1 TEXT COLLATE "C" NOT NULL, target_1 TEXT COLLATE "C" NOT NULL, factor_1 TEXT NOT NULL, provider_1 TEXT COLLATE "C" NOT NULL,
      day_2 TEXT COLLATE "C" NOT NULL, source_2 TEXT COLLATE "C" NOT NULL, target_2 TEXT COLLATE "C" NOT NULL, factor_2 TEXT NOT NULL, provider_2 TEXT COLLATE "C" NOT NULL,
      given_at TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (pair, day)); DECLARE held record; BEGIN
      FOR held IN SELECT privilege_type AS privilege, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') AS role
        FROM pg_class, aclexplode(relacl) WHERE oid = '"golden_rates"'::regclass
      LOOP
        IF held.privilege = 'SELECT' THEN EXECUTE 'GRANT SELECT ON "golden_rates_replaced", "golden_rates_answers", "golden_rates_migrations" TO ' || held.role; END IF;
        IF held.privilege = 'INSERT' THEN EXECUTE 'GRANT INSERT ON "golden_rates_answers" TO ' || held.role; END IF;
      END LOOP;
    END; CREATE OR REPLACE FUNCTION "golden_rates_on_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day AND since <= NEW.day; RETURN NULL; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_update"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_update"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_update" AFTER UPDATE ON "golden_rates" FOR EACH ROW EXECUTE FUNCTION "golden_rates_on_update"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; CREATE OR REPLACE FUNCTION "golden_rates_on_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day AND since <= NEW.day AND NOT EXISTS (SELECT 1 FROM "golden_rates_answers" WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = ''); RETURN NULL; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_insert"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_insert"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_insert" AFTER INSERT ON "golden_rates" FOR EACH ROW EXECUTE FUNCTION "golden_rates_on_insert"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; CREATE OR REPLACE FUNCTION "golden_rates_on_answer"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN INSERT INTO "golden_rates" (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' ON CONFLICT DO NOTHING; RETURN NULL; END $body$; EXECUTE format('ALTER FUNCTION "golden_rates_on_answer"() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '"golden_rates"'::regclass)); REVOKE ALL ON FUNCTION "golden_rates_on_answer"() FROM PUBLIC; BEGIN CREATE TRIGGER "golden_rates_on_answer" AFTER INSERT ON "golden_rates_answers" FOR EACH ROW EXECUTE FUNCTION "golden_rates_on_answer"();
      EXCEPTION WHEN duplicate_object THEN NULL; END; INSERT INTO "golden_rates_migrations" VALUES (2) ON CONFLICT DO NOTHING; END $$;
ALTER TABLE golden_rates DISABLE TRIGGER USER;
ALTER TABLE golden_rates_replaced DISABLE TRIGGER USER;
ALTER TABLE golden_rates_answers DISABLE TRIGGER USER;
INSERT INTO golden_rates (day, source, target, factor, provider, saved_at) VALUES
  ('', 'USD', 'AED', '3.6725', '', '2026-12-25T16:51:16.992Z'),
  ('2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2026-12-25T16:51:16.992Z'),
  ('2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '2026-12-25T16:51:17.015Z'),
  ('2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '2026-12-25T16:51:17.028Z'),
  ('2026-04-09', 'EUR', 'CHF', '0.9213', 'Treasury', '2026-12-25T16:51:17.072Z'),
  ('2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury', '2026-12-25T16:51:17.072Z');
INSERT INTO golden_rates_replaced (day, source, target, factor, provider, saved_at) VALUES
  ('2026-04-09', 'EUR', 'CHF', '0.92', 'ECB', '2026-12-25T16:51:16.992Z'),
  ('2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '2026-12-25T16:51:17.042Z');
INSERT INTO golden_rates_answers (pair, day, since, day_1, source_1, target_1, factor_1, provider_1, day_2, source_2, target_2, factor_2, provider_2, given_at) VALUES
  ('EUR USD', '2026-04-10', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2026-12-25T16:51:17.015Z'),
  ('EUR USD', '2026-04-12', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2026-12-25T16:51:17.019Z'),
  ('EUR USD', '2026-04-13', '2026-04-13', '2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '', '', '', '', '', '2026-12-25T16:51:17.028Z'),
  ('CHF JPY', '2026-04-09', '2026-04-09', '2026-04-09', 'EUR', 'CHF', '0.92', 'ECB', '2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2026-12-25T16:51:17.034Z'),
  ('AED USD', '2026-04-10', '2026-04-10', '', 'USD', 'AED', '3.6725', '', '', '', '', '', '', '2026-12-25T16:51:17.065Z'),
  ('EUR GBP', '2026-04-10', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury', '', '', '', '', '', '2026-12-25T16:51:17.042Z'),
  ('EUR GBP', '2026-04-11', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury', '', '', '', '', '', '2026-12-25T16:51:17.046Z');
ALTER TABLE golden_rates ENABLE TRIGGER USER;
ALTER TABLE golden_rates_replaced ENABLE TRIGGER USER;
ALTER TABLE golden_rates_answers ENABLE TRIGGER USER;
