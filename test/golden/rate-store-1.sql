-- A store at schema version 1. Every later release must open it. Never edit this file.
CREATE TABLE golden_rates_schema (version INTEGER PRIMARY KEY);
CREATE TABLE golden_rates (
  day TEXT /* postgres: COLLATE "C" */ NOT NULL,
  source TEXT /* postgres: COLLATE "C" */ NOT NULL,
  target TEXT /* postgres: COLLATE "C" */ NOT NULL,
  factor TEXT NOT NULL,
  provider TEXT /* postgres: COLLATE "C" */ NOT NULL,
  saved_at /* postgres: TIMESTAMPTZ */ /* sqlite: TEXT */ NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY (day, source, target)
);
CREATE INDEX golden_rates_provider ON golden_rates (provider, day);
INSERT INTO golden_rates_schema VALUES (1);
INSERT INTO golden_rates VALUES
  ('', 'USD', 'AED', '3.6725', '', '2026-04-13 16:05:00'),
  ('2026-04-13', 'USD', 'EUR', '2500/2921', 'ECB', '2026-04-13 16:05:00');
