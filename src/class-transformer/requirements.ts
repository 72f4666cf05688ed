import { ClassTransformer, Transform } from 'class-transformer';
import { invalidArgument } from '../core/errors/money-error.js';

let isChecked = false;

/** Refuses to go on without reflect-metadata, or with a class-transformer that is too old. */
export function checkRequirements(): void {
  if (!('getMetadata' in Reflect)) {
    const message =
      'class-transformer needs the package reflect-metadata. Import it at the start of your program.';
    throw invalidArgument('Reflect.getMetadata', undefined, message);
  }
  isChecked ||= passesOneObject();
  if (isChecked) return;
  throw invalidArgument(
    'class-transformer',
    'older than 0.4',
    'mintmark/class-transformer needs class-transformer 0.4 or later. Upgrade it.',
  );
}

/** Older versions give a transform the bare value, where newer ones give an object that holds it. */
function passesOneObject(): boolean {
  class Probe {
    value: unknown;
  }
  Transform((given: unknown) => typeof given)(Probe.prototype, 'value');
  // The method has this name up to 0.4, and `plainToInstance` from 0.5.
  const transformer: Partial<
    Record<'plainToClass' | 'plainToInstance', (type: typeof Probe, plain: object) => Probe>
  > = new ClassTransformer();
  const probe = (transformer.plainToInstance ?? transformer.plainToClass)?.call(transformer, Probe, {
    value: 1,
  });
  return probe?.value === 'object';
}
