-- A store that release 0.2.0 made and used. rate-store-2-used.json holds what it answered. Never edit this file.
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
INSERT INTO "golden_rates_migrations" VALUES (2) ON CONFLICT DO NOTHING;
INSERT INTO golden_rates (day, source, target, factor, provider, saved_at) VALUES
  ('', 'USD', 'AED', '3.6725', '', '2026-12-25 16:51:11'),
  ('2026-04-09', 'EUR', 'CHF', '0.9213', 'Treasury', '2026-12-25 16:51:11'),
  ('2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2026-12-25 16:51:11'),
  ('2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '2026-12-25 16:51:11'),
  ('2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '2026-12-25 16:51:11'),
  ('2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury', '2026-12-25 16:51:11');
INSERT INTO golden_rates_replaced (day, source, target, factor, provider, saved_at) VALUES
  ('2026-04-09', 'EUR', 'CHF', '0.92', 'ECB', '2026-12-25 16:51:11'),
  ('2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '2026-12-25 16:51:11');
INSERT INTO golden_rates_answers (pair, day, since, day_1, source_1, target_1, factor_1, provider_1, day_2, source_2, target_2, factor_2, provider_2, given_at) VALUES
  ('EUR USD', '2026-04-10', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2026-12-25 16:51:11'),
  ('EUR USD', '2026-04-12', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2026-12-25 16:51:11'),
  ('EUR USD', '2026-04-13', '2026-04-13', '2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '', '', '', '', '', '2026-12-25 16:51:11'),
  ('CHF JPY', '2026-04-09', '2026-04-09', '2026-04-09', 'EUR', 'CHF', '0.92', 'ECB', '2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2026-12-25 16:51:11'),
  ('EUR GBP', '2026-04-10', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury', '', '', '', '', '', '2026-12-25 16:51:11'),
  ('EUR GBP', '2026-04-11', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury', '', '', '', '', '', '2026-12-25 16:51:11'),
  ('AED USD', '2026-04-10', '2026-04-10', '', 'USD', 'AED', '3.6725', '', '', '', '', '', '', '2026-12-25 16:51:11');
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_update" AFTER UPDATE ON "golden_rates" BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day AND since <= NEW.day; END;
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_insert" AFTER INSERT ON "golden_rates" BEGIN UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day >= NEW.day AND since <= NEW.day AND NOT EXISTS (SELECT 1 FROM "golden_rates_answers" WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = ''); END;
CREATE TRIGGER IF NOT EXISTS "golden_rates_on_answer" AFTER INSERT ON "golden_rates_answers" BEGIN INSERT INTO "golden_rates" (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' ON CONFLICT DO NOTHING; END;
