-- A store at schema version 3. Every later release must open it. Never edit this file.
CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY);
CREATE TABLE IF NOT EXISTS "golden_rates_schema" (version INTEGER PRIMARY KEY);
CREATE TABLE IF NOT EXISTS "golden_rates" (
      day TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, factor TEXT NOT NULL, provider TEXT NOT NULL,
      saved_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (day, source, target));
CREATE INDEX IF NOT EXISTS "golden_rates_provider" ON "golden_rates" (provider, day);
INSERT INTO "golden_rates_schema" VALUES (1) ON CONFLICT DO NOTHING;
INSERT INTO "golden_rates_migrations" VALUES (1) ON CONFLICT DO NOTHING;
CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY);
CREATE TABLE IF NOT EXISTS "golden_rates_replaced" (
      id INTEGER PRIMARY KEY, day TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, factor TEXT NOT NULL, provider TEXT NOT NULL, saved_at TEXT NOT NULL);
CREATE INDEX IF NOT EXISTS "golden_rates_replaced_day" ON "golden_rates_replaced" (day, source, target);
CREATE TABLE IF NOT EXISTS "golden_rates_answers" (
      pair TEXT NOT NULL, day TEXT NOT NULL, since TEXT NOT NULL,
      day_1 TEXT NOT NULL, source_1 TEXT NOT NULL, target_1 TEXT NOT NULL, factor_1 TEXT NOT NULL, provider_1 TEXT NOT NULL,
      day_2 TEXT NOT NULL, source_2 TEXT NOT NULL, target_2 TEXT NOT NULL, factor_2 TEXT NOT NULL, provider_2 TEXT NOT NULL,
      given_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (pair, day));
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_update" AFTER UPDATE ON "golden_rates" FOR EACH ROW  BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day; END;
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_insert" AFTER INSERT ON "golden_rates" FOR EACH ROW  BEGIN UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day AND NOT EXISTS (SELECT 1 FROM "golden_rates_answers"
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = ''); END;
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_answer" AFTER INSERT ON "golden_rates_answers" FOR EACH ROW  BEGIN INSERT INTO "golden_rates" (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' ON CONFLICT DO NOTHING; END;
INSERT INTO "golden_rates_migrations" VALUES (2) ON CONFLICT DO NOTHING;
CREATE TABLE IF NOT EXISTS "golden_rates_migrations" (version INTEGER PRIMARY KEY);
CREATE TABLE IF NOT EXISTS "golden_rates_saves" (
    pair TEXT NOT NULL, day TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, PRIMARY KEY (pair, day));
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_look_up" AFTER INSERT ON "golden_rates_answers" FOR EACH ROW  BEGIN INSERT INTO "golden_rates" (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' AND NOT EXISTS (SELECT 1 FROM "golden_rates" AS stored
      WHERE stored.day = NEW.day AND stored.source = NEW.source_1 AND stored.target = NEW.target_1); END;
DROP TRIGGER IF EXISTS "golden_rates_on_answer";
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_save" BEFORE INSERT ON "golden_rates" FOR EACH ROW WHEN (NOT (NOT EXISTS (SELECT 1 FROM "golden_rates" AS stored
      WHERE stored.day = NEW.day AND stored.source = NEW.source AND stored.target = NEW.target) AND EXISTS (SELECT 1 FROM "golden_rates_answers"
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = ''))) BEGIN INSERT INTO "golden_rates_saves" VALUES ((CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END), NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE "golden_rates_saves".source <> excluded.source; UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair = (CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END) AND day BETWEEN NEW.day AND date(NEW.day, '+45 days')
      AND NOT (day_1 = NEW.day AND source_1 = NEW.source AND source_2 = ''); END;
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_replace" AFTER UPDATE ON "golden_rates" FOR EACH ROW WHEN (NOT EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'golden_rates_on_update')) BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); INSERT INTO "golden_rates_saves" VALUES ((CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END), NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE "golden_rates_saves".source <> excluded.source; END;
DROP TRIGGER IF EXISTS "golden_rates_on_update";
DROP TRIGGER IF EXISTS "golden_rates_on_insert";
INSERT INTO "golden_rates_migrations" VALUES (3) ON CONFLICT DO NOTHING;
INSERT INTO golden_rates VALUES
  ('', 'USD', 'AED', '3.6725', '', '2026-04-13 16:05:00'),
  ('2026-04-13', 'USD', 'EUR', '2500/2921', 'ECB', '2026-04-13 16:05:00');
INSERT INTO golden_rates_replaced (day, source, target, factor, provider, saved_at) VALUES
  ('2026-04-13', 'USD', 'EUR', '0.85', 'ECB', '2026-04-13 16:00:00');
INSERT INTO golden_rates_answers VALUES
  ('EUR USD', '2026-04-19', '2026-04-13', '2026-04-13', 'USD', 'EUR', '2500/2921', 'ECB', '', '', '', '', '', '2026-04-20 09:00:00');
