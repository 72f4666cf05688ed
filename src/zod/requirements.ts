import * as z from 'zod';
import { invalidArgument } from '../core/errors/money-error.js';

/** Refuses to go on with a Zod that has no codecs. */
export function checkZodVersion(): void {
  if (Object.hasOwn(z, 'codec')) return;
  const message = 'mintmark/zod needs Zod 4.1 or later. Upgrade Zod, or use the schemas of mintmark/schema.';
  throw invalidArgument('zod', 'older than 4.1', message);
}
