/** An operation that the rules of the wallet do not allow. Nothing was booked. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';
}
