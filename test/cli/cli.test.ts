import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/scratch.js';
import { CONFIG, config, mintmark, statusesOf } from './command.js';

describe('generate', () => {
  it('writes the same module from arguments as from a config', async () => {
    const settings = {
      context: 'Sales',
      precision: 10,
      rounding: 'halfEven',
      kinds: ['precise'],
      money: 'precise',
      roles: ['order', 'payout'],
    };
    const folder = scratch({ 'app/x.json': config({ currencies: ['EUR', 'JPY'], ...settings }) });
    const flags = Object.entries(settings).map(([name, value]) => `--${name} ${value}`);
    expect(await mintmark(folder, `generate eur,JPY --out src/money.ts ${flags.join(' ')}`)).toEqual({
      status: 0,
      output: 'Wrote src/money.ts',
    });
    expect((await mintmark(folder, 'generate --config app/x.json')).status).toBe(0);
    expect(folder.read('app/money.ts')).toBe(folder.read('src/money.ts'));
    expect(folder.read('app/money.ts')).not.toContain('RoundedEUR');
  });

  it('starts from what init writes, and init overwrites nothing', async () => {
    const folder = scratch();
    const commands = ['init', 'generate', 'generate --check', 'init'];
    expect(await statusesOf(folder, commands)).toEqual([0, 0, 0, 2]);
    expect((await mintmark(folder, 'generate')).output).toBe('Unchanged src/money.ts');
  });

  it('with --check names each stale file, and writes nothing', async () => {
    const folder = scratch({ [CONFIG]: config({ out: 'a.ts' }, { out: 'b.ts' }) });
    await mintmark(folder, 'generate');
    folder.write({
      [CONFIG]: config({ out: 'a.ts' }, { out: 'b.ts', currencies: ['USD'] }, { out: 'c.ts' }),
    });
    expect(await mintmark(folder, 'generate --check')).toEqual({
      status: 1,
      output: expect.stringMatching(/^b.ts is stale.\nc.ts is missing./),
    });
    expect(folder.list()).toEqual(['a.ts', 'b.ts', CONFIG]);
    expect(folder.read('b.ts')).not.toContain('USD');
  });

  it('passes --check after a CRLF checkout, with a config in UTF-16', async () => {
    const folder = scratch({ [CONFIG]: Buffer.from(`\uFEFF${JSON.stringify(config({}))}`, 'utf16le') });
    await mintmark(folder, 'generate');
    folder.write({ 'money.ts': folder.read('money.ts').replaceAll('\n', '\r\n') });
    expect((await mintmark(folder, 'generate --check')).status).toBe(0);
  });

  it.each([
    ['mine.ts', 'mine.ts: This file was not written by mintmark'],
    ['mine.ts/below.ts', 'ENOTDIR'],
  ])('touches no file when it cannot write %s', async (out, message) => {
    const folder = scratch({ [CONFIG]: config({ out: 'new/a.ts' }, { out }), 'mine.ts': 'mine' });
    expect(await mintmark(folder, 'generate')).toEqual({
      status: 2,
      output: expect.stringContaining(message),
    });
    expect([folder.list(), folder.read('mine.ts')]).toEqual([['mine.ts', CONFIG], 'mine']);
  });
});

describe('a config', () => {
  const fitsSchema = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync('config.schema.json', 'utf8')),
  );

  const MISSHAPEN = [
    [[], 'The value cannot be an array. Give an object with "modules".'],
    [{}, 'modules: This field is missing'],
    [{ modules: [] }, 'modules: The list is empty'],
    [
      config({ out: 'money.js' }),
      'modules[0].out: The value cannot be "money.js". Give the path of a TypeScript file',
    ],
    [config({ out: 'money.d.ts' }), 'names a declaration file'],
    [config({ out: 'src\new.ts' }), 'The value cannot be "src\\new.ts". It contains a control character.'],
    [config({ out: 'a\0.ts' }), 'contains a control character'],
    [config({ roles: ['1st'] }), 'starts with a letter'],
    [config({ presicion: 8 }), 'modules[0]: "presicion" is not a field. The fields are out, currencies,'],
    [
      config({ precision: '8' }),
      'modules[0].precision: The value cannot be "8". Give a whole number from 0 to 100.',
    ],
    [config({ rounding: 'up' }), 'modules[0].rounding: The value cannot be "up". Give one of "halfExpand"'],
    [config({ kinds: ['exact'] }), 'modules[0].kinds[0]: The value cannot be "exact". Give one of'],
    [config({ currencies: 'EUR' }), 'modules[0].currencies: The value cannot be "EUR". Give a list'],
    [
      config({ currencies: [{ code: 'X', exponent: 0, numeric: 8 }] }),
      'modules[0].currencies[0].numeric: The value cannot be 8. Give three digits',
    ],
  ];
  const SENSELESS = [
    ['{ /* one\ntwo */\n"modules": [] "x": 1 }', 'line 3: The config is not valid JSON'],
    ['{ "modules": [,] }', 'not valid JSON'],
    ['{ "modules": [] } /* never closed', 'not valid JSON'],
    [config({ currencies: ['GBp'] }), '"GBp" is not GBP'],
    [config({ currencies: [{ code: 'GBp', name: 'Penny' }] }), '"GBp" is not GBP'],
    [
      config({ context: 'A' }, { out: 'b.ts', context: 'A', precision: 4 }),
      'modules[1].currencies[0]: The context "A" defines EUR twice. Its precision is 4 here, but 8 in modules[0].currencies[0].',
    ],
    [config({ context: 'A' }, { out: 'b.ts', context: 'A', rounding: 'ceil' }), 'Its rounding is ceil'],
    [
      config({ context: 'A' }, { out: 'b.ts', context: 'A', currencies: [{ code: 'eur', exponent: 3 }] }),
      'Its exponent is 3',
    ],
    [config({}, { out: 'money.ts/inner.ts' }), 'leads to the same file'],
    [
      config({ currencies: ['EUR', 'UDS'] }),
      'modules[0].currencies[1]: "UDS" is not a known currency. To define your own',
    ],
    [config({ currencies: ['€'] }), 'Did you mean EUR?'],
    [config({ currencies: ['XAU'] }), 'ISO 4217 gives XAU no minor unit'],
    [config({ currencies: ['EUR', 'eur'] }), 'EUR is in the list twice'],
    [config({ precision: 4 }), 'changes the precision of EUR from 8 to 4. Give the module a "context"'],
    [config({ currencies: [{ code: 'EUR', cashStep: '0.05' }] }), 'changes the cashStep of EUR'],
    [config({ context: 'A', precision: 8, currencies: ['ETH'] }), '{ "code": "ETH", "precision": 18 }'],
    [
      config({ kinds: ['rounded'], money: 'precise' }),
      'modules[0].money: The kind "precise" is not listed in "kinds"',
    ],
    [
      config({}, { out: './Money.ts' }),
      'modules[1].out: The path "./Money.ts" leads to the same file as modules[0].out',
    ],
  ];

  it.each([...MISSHAPEN, ...SENSELESS])(
    'is refused with its file, field and fix: %j',
    async (content, message) => {
      const folder = scratch({ [CONFIG]: content });
      const { status, output } = await mintmark(folder, 'generate');
      expect([status, folder.list()]).toEqual([2, [CONFIG]]);
      expect(output).toMatch(/^mintmark\.config\.json: .*$/);
      expect(output).toContain(message);
    },
  );

  it('is judged alike by the JSON Schema', async () => {
    const own = {
      code: '1INCH',
      exponent: 2,
      name: 'n',
      symbol: 's',
      numeric: '001',
      precision: 4,
      rounding: 'ceil',
      cashStep: '1',
      withdrawn: true,
    };
    const full = {
      $schema: 'x',
      ...config({
        context: 'A',
        precision: 8,
        rounding: 'halfOdd',
        kinds: ['rounded'],
        money: 'rounded',
        currencies: ['EUR', own],
      }),
    };
    expect([fitsSchema(full), (await mintmark(scratch({ [CONFIG]: full }), 'generate')).status]).toEqual([
      true,
      0,
    ]);
    expect(MISSHAPEN.filter(([content]) => fitsSchema(content))).toEqual([]);
  });
});

it.each([
  ['', 0, 'Usage'],
  ['generate --help', 0, '--check'],
  ['--version', 0, JSON.parse(readFileSync('package.json', 'utf8')).version],
  ['generat', 2, 'Choose one of '],
  ['generate', 2, 'Run `mintmark init`'],
  ['generate EUR', 2, '--out: This option is missing'],
  ['generate --out a.ts', 2, 'currencies: The list is empty'],
  ['generate EUR --config a.json', 2, 'cannot be combined'],
  ['generate --fast', 2, "Unknown option '--fast'. See mintmark --help."],
])('answers `mintmark %s`', async (command, status, text) => {
  expect(await mintmark(scratch(), command)).toEqual({ status, output: expect.stringContaining(text) });
});
