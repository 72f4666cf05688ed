/** A sale that no later rate could make bookable. */
export class InvalidSale extends Error {
  override readonly name: string = 'InvalidSale';
}
