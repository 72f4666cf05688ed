import type { CatalogueEntry } from '../catalogue/entry.js';
import { CATALOGUE } from '../catalogue/table.js';
import { attempt } from '../errors/attempt.js';
import { show } from '../errors/show.js';
import { completeDefinition, type CurrencyFacts } from '../money/currency-facts.js';
import { configError, within, type CurrencyConfig, type GeneratedKind, type ModuleConfig } from './config.js';
import { nearest } from './nearest.js';
import { identifierOf, namesOfRole } from './source-text.js';

/** A module with every fact settled, ready to render. */
export interface ModulePlan {
  readonly context: string | undefined;
  readonly currencies: readonly CurrencyFacts[];
  readonly kinds: readonly GeneratedKind[];
  readonly money: GeneratedKind | undefined;
  readonly roles: readonly string[];
}

const KINDS: readonly GeneratedKind[] = ['precise', 'rounded'];
const FACTS_THAT_CHANGE_AMOUNTS = ['exponent', 'precision', 'rounding', 'cashStep'] as const;

/** Settles a module against the catalogue. Errors name their field, inside `field`. */
export function planModule(module: ModuleConfig, field: string): ModulePlan {
  const { context, money } = module;
  const kinds = KINDS.filter((kind) => module.kinds?.includes(kind) ?? true);
  if (money && !kinds.includes(money)) {
    throw configError(
      within(field, 'money'),
      money,
      `is "${money}", which "kinds" leaves out: add it there.`,
    );
  }

  const currencies = new Map<string, CurrencyFacts>();
  module.currencies.forEach((given, index) => {
    const at = within(field, `currencies[${index}]`);
    const currency = planCurrency(typeof given === 'string' ? { code: given } : given, module, at);
    const name = identifierOf(currency.code);
    if (currencies.has(name))
      throw configError(at, currency.code, `${name} is in the list twice: remove one.`);
    currencies.set(name, currency);
  });
  return { context, currencies: [...currencies.values()], kinds, money, roles: planRoles(module, field) };
}

/** The module's roles. Each must give names that the module does not export already. */
function planRoles({ roles = [] }: ModuleConfig, field: string): readonly string[] {
  const taken = new Set(['RuntimeCurrency', 'OwnCurrency']);
  for (const [index, role] of roles.entries()) {
    const names = Object.values(namesOfRole(role));
    const clash = names.find((name) => taken.has(name));
    if (clash) {
      const problem = `${show(role)} would export ${clash}, and that name is taken. Choose another name for the role.`;
      throw configError(within(field, `roles[${index}]`), role, problem);
    }
    for (const name of names) taken.add(name);
  }
  return roles;
}

function planCurrency(given: CurrencyConfig, module: ModuleConfig, field: string): CurrencyFacts {
  const entry = CATALOGUE.find(({ code }) => code === given.code.trim().toUpperCase());
  const code = entry?.code ?? given.code;
  const exponent = given.exponent ?? entry?.exponent;
  if (exponent === undefined) throw configError(field, code, whyNoExponent(code, entry));

  const { context, precision, rounding } = module;
  const completed = attempt(() =>
    completeDefinition({ ...entry, precision, rounding, ...given, code, exponent, context }),
  );
  if (!completed.ok) {
    const isInherited = given.precision === undefined && precision !== undefined && precision < exponent;
    const fix = isInherited ? ` Give it its own: { "code": "${code}", "precision": ${exponent} }.` : '';
    throw configError(field, code, completed.error.message + fix);
  }

  if (context === undefined && entry?.exponent !== undefined) {
    const original = completeDefinition({ ...entry, exponent: entry.exponent });
    const changed = FACTS_THAT_CHANGE_AMOUNTS.find((fact) => completed.value[fact] !== original[fact]);
    if (changed) {
      const change = `changes the ${changed} of ${code} from ${original[changed] ?? 'none'} to ${completed.value[changed]}`;
      throw configError(
        field,
        code,
        `${change}: give the module a "context", so that it cannot mix with the catalogue's ${code}.`,
      );
    }
  }
  return completed.value;
}

function whyNoExponent(code: string, entry: CatalogueEntry | undefined): string {
  const definition = `{ "code": ${show(code)}, "exponent": 2 }`;
  if (entry)
    return `ISO 4217 gives ${code} no minor unit: choose its decimals in a config, as in ${definition}.`;

  const currentFirst = [...CATALOGUE].sort(
    (a, b) => Number(a.withdrawn ?? false) - Number(b.withdrawn ?? false),
  );
  const named = currentFirst.find(
    ({ name, symbol }) => name.toUpperCase() === code.toUpperCase() || symbol === code,
  );
  const guess =
    named?.code ??
    nearest(
      code,
      currentFirst.map((candidate) => candidate.code),
    );
  const question = guess ? ` Did you mean ${guess}?` : '';
  return `${show(code)} is not a known currency.${question} To define your own, write ${definition} in a config.`;
}
