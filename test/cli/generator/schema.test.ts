import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { configSchema } from '../../../src/cli/generator/config.js';

it('keeps config.schema.json in step with the validator (run this file with -u to rewrite it)', async () => {
  const options = await resolveConfig('config.schema.json');
  const text = await format(JSON.stringify(configSchema()), { ...options, parser: 'json' });
  await expect(text).toMatchFileSnapshot('../../../config.schema.json');
});
