/** A request that breaks a rule of Sales. */
export class InvalidOrder extends Error {
  override readonly name: string = 'InvalidOrder';
}
