import type { CatalogueEntry } from '../../currencies/catalogue/entry.js';
import { CATALOGUE } from '../../currencies/catalogue/table.js';
import { attempt } from '../../core/errors/attempt.js';
import { showText } from '../../core/errors/show.js';
import { isSubunitCode, normalizeCode } from '../../core/money/definitions/currency-code.js';
import { completeDefinition, type CurrencyFacts } from '../../core/money/definitions/currency-facts.js';
import { configError, within } from './config-error.js';
import type { CurrencyConfig, GeneratedKind, ModuleConfig } from './config.js';
import { nameOf, namesOfRole } from './source-text.js';

/** A currency of a module. */
export interface PlannedCurrency extends CurrencyFacts {
  /** The code as it appears in the names of exports: the `EUR` of `RoundedEUR`. */
  readonly exportName: string;
}

/** A module with all of its defaults filled in, ready to render. */
export interface ModulePlan {
  readonly context: string | undefined;
  readonly currencies: readonly PlannedCurrency[];
  readonly kinds: readonly GeneratedKind[];
  readonly money: GeneratedKind | undefined;
  readonly roles: readonly string[];
}

const KINDS: readonly GeneratedKind[] = ['precise', 'rounded'];
const FACTS_THAT_CHANGE_AMOUNTS = ['exponent', 'precision', 'rounding', 'cashStep'] as const;

/** Completes a module's currencies from the catalogue. `field` is the module's place in the config, for errors. */
export function planModule(module: ModuleConfig, field: string): ModulePlan {
  const { context, money } = module;
  const kinds = KINDS.filter((kind) => module.kinds?.includes(kind) ?? true);
  if (money && !kinds.includes(money)) {
    throw configError(
      within(field, 'money'),
      money,
      `The kind "${money}" is not listed in "kinds". Add it there.`,
    );
  }

  return {
    context,
    currencies: planCurrencies(module, field),
    kinds,
    money,
    roles: planRoles(module, field),
  };
}

/** Returns the first fact in which two definitions of a currency differ so that their amounts cannot be combined. */
export function differenceBetween(
  a: CurrencyFacts,
  b: CurrencyFacts,
): (typeof FACTS_THAT_CHANGE_AMOUNTS)[number] | undefined {
  return FACTS_THAT_CHANGE_AMOUNTS.find((fact) => a[fact] !== b[fact]);
}

/** Returns the module's currencies. Each must have an export name of its own. */
function planCurrencies(module: ModuleConfig, field: string): PlannedCurrency[] {
  const fieldAt = (index: number): string => within(field, `currencies[${index}]`);
  const currencies = module.currencies.map((given, index) =>
    planCurrency(typeof given === 'string' ? { code: given } : given, module, fieldAt(index)),
  );
  const knownCodes = new Set([...CATALOGUE, ...currencies].map(({ code }) => normalizeCode(code)));

  const taken = new Set<string>();
  return currencies.map((currency, index) => {
    const exportName = nameOf(currency.code, knownCodes);
    if (taken.has(exportName))
      throw configError(fieldAt(index), currency.code, `${exportName} is in the list twice. Remove one.`);
    taken.add(exportName);
    return { ...currency, exportName };
  });
}

/** Returns the module's roles. Each must give names that the module does not export already. */
function planRoles({ roles = [] }: ModuleConfig, field: string): readonly string[] {
  const taken = new Set(['RuntimeCurrency', 'OwnCurrency']);
  for (const [index, role] of roles.entries()) {
    const names = Object.values(namesOfRole(role));
    const clash = names.find((name) => taken.has(name));
    if (clash) {
      const problem = `The role ${showText(role)} would export ${clash}, and that name is taken. Choose another name for the role.`;
      throw configError(within(field, `roles[${index}]`), role, problem);
    }
    for (const name of names) taken.add(name);
  }
  return roles;
}

function planCurrency(given: CurrencyConfig, module: ModuleConfig, field: string): CurrencyFacts {
  const entry = CATALOGUE.find(({ code }) => code === normalizeCode(given.code.trim()));
  const code = entry?.code ?? given.code;
  const exponent = given.exponent ?? entry?.exponent;
  if (exponent === undefined) throw configError(field, code, whyNoExponent(code, entry));

  const { context, precision, rounding } = module;
  const completed = attempt(() =>
    completeDefinition({ ...entry, precision, rounding, ...given, code, exponent, context }),
  );
  if (!completed.ok) {
    const isInherited = given.precision === undefined && precision !== undefined && precision < exponent;
    const fix = isInherited
      ? ` Give it a precision of its own, as in { "code": "${code}", "precision": ${exponent} }.`
      : '';
    throw configError(field, code, completed.error.message + fix);
  }

  if (context === undefined && entry?.exponent !== undefined) {
    const original = completeDefinition({ ...entry, exponent: entry.exponent });
    const changed = differenceBetween(completed.value, original);
    if (changed) {
      throw configError(
        field,
        code,
        `This changes the ${changed} of ${code} from ${original[changed] ?? 'none'} to ${completed.value[changed]}. ` +
          `Give the module a "context", so that its ${code} cannot mix with the catalogue's.`,
      );
    }
  }
  return completed.value;
}

function whyNoExponent(code: string, entry: CatalogueEntry | undefined): string {
  const definition = `{ "code": ${showText(code)}, "exponent": 2 }`;
  if (entry)
    return `ISO 4217 gives ${code} no minor unit. Choose its decimals in a config, as in ${definition}.`;

  const mainUnit = CATALOGUE.find((candidate) => candidate.code === code.toUpperCase());
  if (mainUnit && isSubunitCode(code)) {
    return (
      `${showText(code)} is not ${mainUnit.code}, because a lower-case last letter marks a subunit, such as pence. ` +
      `Write "${mainUnit.code}" for the ${mainUnit.name}, or define the subunit in a config, as in ${definition}.`
    );
  }

  const currentFirst = [...CATALOGUE].sort(
    (a, b) => Number(a.withdrawn ?? false) - Number(b.withdrawn ?? false),
  );
  const named = currentFirst.find(
    ({ name, symbol }) => name.toUpperCase() === code.toUpperCase() || symbol === code,
  );
  const question = named ? ` Did you mean ${named.code}?` : '';
  return `${showText(code)} is not a known currency.${question} To define your own, write ${definition} in a config.`;
}
