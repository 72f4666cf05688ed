-- A store at schema version 3. Every later release must open it. Never edit this file.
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
INSERT INTO golden_rates VALUES
  ('', 'USD', 'AED', '3.6725', '', '2026-04-13 16:05:00'),
  ('2026-04-13', 'USD', 'EUR', '2500/2921', 'ECB', '2026-04-13 16:05:00');
INSERT INTO golden_rates_replaced (day, source, target, factor, provider, saved_at) VALUES
  ('2026-04-13', 'USD', 'EUR', '0.85', 'ECB', '2026-04-13 16:00:00');
INSERT INTO golden_rates_answers VALUES
  ('EUR USD', '2026-04-19', '2026-04-13', '2026-04-13', 'USD', 'EUR', '2500/2921', 'ECB', '', '', '', '', '', '2026-04-20 09:00:00');
