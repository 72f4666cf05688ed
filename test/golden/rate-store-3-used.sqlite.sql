-- A store that release 0.3.0 made and used. rate-store-3-used.sqlite.json holds what it answered. Never edit this file.
CREATE TABLE "golden_rates_migrations" (version INTEGER PRIMARY KEY);
INSERT INTO "golden_rates_migrations" (version) VALUES
  (1),
  (2),
  (3);
CREATE TABLE "golden_rates_schema" (version INTEGER PRIMARY KEY);
INSERT INTO "golden_rates_schema" (version) VALUES
  (1);
CREATE TABLE "golden_rates" (
      day TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, factor TEXT NOT NULL, provider TEXT NOT NULL,
      saved_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (day, source, target));
INSERT INTO "golden_rates" (day, source, target, factor, provider, saved_at) VALUES
  ('', 'USD', 'AED', '3.6725', '', '2027-01-02 16:02:53'),
  ('2026-04-07', 'EUR', 'PLN', '4.25', 'ECB', '2027-01-02 16:02:52'),
  ('2026-04-08', 'EUR', 'NOK', '11.2', 'ECB', '2027-01-02 16:02:52'),
  ('2026-04-09', 'EUR', 'CHF', '0.9213', 'Treasury', '2027-01-02 16:02:53'),
  ('2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2027-01-02 16:02:52'),
  ('2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '2027-01-02 16:02:54'),
  ('2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '2027-01-02 16:02:54'),
  ('2026-04-10', 'EUR', 'GBP', '0.8712', 'Treasury''s desk', '2027-01-02 16:02:55'),
  ('2026-01-02', 'EUR', 'SEK', '10.9', 'Treasury', '2027-01-02 16:02:55'),
  ('2026-04-07', 'PLN', 'EUR', '0.235', 'Treasury', '2027-01-02 16:02:55'),
  ('2026-04-08', 'NOK', 'EUR', '0.09', 'Treasury', '2027-01-02 16:02:55');
CREATE TABLE "golden_rates_replaced" (
      id INTEGER PRIMARY KEY, day TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, factor TEXT NOT NULL, provider TEXT NOT NULL, saved_at TEXT NOT NULL);
INSERT INTO "golden_rates_replaced" (id, day, source, target, factor, provider, saved_at) VALUES
  (1, '', 'USD', 'AED', '3.67', '', '2027-01-02 16:02:52'),
  (2, '2026-04-09', 'EUR', 'CHF', '0.92', 'ECB', '2027-01-02 16:02:52'),
  (3, '2026-01-02', 'EUR', 'SEK', '10.85', 'ECB', '2027-01-02 16:02:54'),
  (4, '2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '2027-01-02 16:02:54');
CREATE TABLE "golden_rates_answers" (
      pair TEXT NOT NULL, day TEXT NOT NULL, since TEXT NOT NULL,
      day_1 TEXT NOT NULL, source_1 TEXT NOT NULL, target_1 TEXT NOT NULL, factor_1 TEXT NOT NULL, provider_1 TEXT NOT NULL,
      day_2 TEXT NOT NULL, source_2 TEXT NOT NULL, target_2 TEXT NOT NULL, factor_2 TEXT NOT NULL, provider_2 TEXT NOT NULL,
      given_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (pair, day));
INSERT INTO "golden_rates_answers" (pair, day, since, day_1, source_1, target_1, factor_1, provider_1, day_2, source_2, target_2, factor_2, provider_2, given_at) VALUES
  ('EUR USD', '2026-04-10', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR USD', '2026-04-12', '2026-04-10', '2026-04-10', 'USD', 'EUR', '10000/11711', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR USD', '2026-04-13', '2026-04-13', '2026-04-13', 'EUR', 'USD', '1.1684', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('CHF JPY', '2026-04-09', '2026-04-09', '2026-04-09', 'EUR', 'CHF', '0.9213', 'Treasury', '2026-04-09', 'EUR', 'JPY', '186.1', 'ECB', '2027-01-02 16:02:54'),
  ('EUR GBP', '2026-04-10', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR GBP', '2026-04-11', '2026-04-10', '2026-04-10', 'EUR', 'GBP', '0.871', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('AED USD', '2026-04-10', '2026-04-10', '', 'USD', 'AED', '3.6725', '', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR SEK', '2026-01-02', '2026-01-02', '2026-01-02', 'EUR', 'SEK', '10.85', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR SEK', '2026-03-20', '2026-01-02', '2026-01-02', 'EUR', 'SEK', '10.85', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR NOK', '2026-04-08', '2026-04-08', '2026-04-08', 'EUR', 'NOK', '11.2', 'ECB', '', '', '', '', '', '2027-01-02 16:02:54'),
  ('EUR PLN', '2026-04-07', '2026-04-07', '2026-04-07', 'PLN', 'EUR', '0.235', 'Treasury', '', '', '', '', '', '2027-01-02 16:02:54');
CREATE TABLE "golden_rates_saves" (
    pair TEXT NOT NULL, day TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, PRIMARY KEY (pair, day));
INSERT INTO "golden_rates_saves" (pair, day, source, target) VALUES
  ('AED USD', '', 'USD', 'AED'),
  ('EUR PLN', '2026-04-07', 'PLN', 'EUR'),
  ('EUR NOK', '2026-04-08', 'EUR', 'NOK'),
  ('CHF EUR', '2026-04-09', 'EUR', 'CHF'),
  ('EUR JPY', '2026-04-09', 'EUR', 'JPY'),
  ('EUR SEK', '2026-01-02', 'EUR', 'SEK'),
  ('EUR GBP', '2026-04-10', 'EUR', 'GBP');
CREATE INDEX "golden_rates_provider" ON "golden_rates" (provider, day);
CREATE INDEX "golden_rates_replaced_day" ON "golden_rates_replaced" (day, source, target);
CREATE TRIGGER "golden_rates_on_look_up" AFTER INSERT ON "golden_rates_answers" FOR EACH ROW  BEGIN INSERT INTO "golden_rates" (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' AND NOT EXISTS (SELECT 1 FROM "golden_rates" AS stored
      WHERE stored.day = NEW.day AND stored.source = NEW.source_1 AND stored.target = NEW.target_1); END;
CREATE TRIGGER "golden_rates_on_save" BEFORE INSERT ON "golden_rates" FOR EACH ROW WHEN (NOT (NOT EXISTS (SELECT 1 FROM "golden_rates" AS stored
      WHERE stored.day = NEW.day AND stored.source = NEW.source AND stored.target = NEW.target) AND EXISTS (SELECT 1 FROM "golden_rates_answers"
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = ''))) BEGIN INSERT INTO "golden_rates_saves" VALUES ((CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END), NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE "golden_rates_saves".source <> excluded.source; UPDATE "golden_rates_answers" SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day AND pair = (CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END) AND day BETWEEN NEW.day AND date(NEW.day, '+45 days')
      AND NOT (day_1 = NEW.day AND source_1 = NEW.source AND source_2 = ''); END;
CREATE TRIGGER "golden_rates_on_replace" AFTER UPDATE ON "golden_rates" FOR EACH ROW WHEN (NOT EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'golden_rates_on_update')) BEGIN INSERT INTO "golden_rates_replaced" (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at); INSERT INTO "golden_rates_saves" VALUES ((CASE WHEN NEW.source < NEW.target THEN NEW.source || ' ' || NEW.target ELSE NEW.target || ' ' || NEW.source END), NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE "golden_rates_saves".source <> excluded.source; END;
