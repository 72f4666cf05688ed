/**
 * The type of a parameter that is `Accepted`, and from whose argument the compiler infers type parameters as if it were
 * `Pattern`. `Inferred` names those type parameters.
 *
 * The compiler cannot infer through a type such as `MoneyOf<C>[Kind]`, and writing `Pattern & Accepted` would put both
 * into every message about a wrong argument. But it infers from both branches of a condition that it cannot decide yet.
 * Once it knows `Inferred`, which is never `never`, only `Accepted` is left to check the argument against.
 *
 * Use it as the whole of a type whose name says what the parameter takes, so that a hover shows that name. The
 * pattern must not use `InferFrom` again, because the compiler would take that for a recursion and stop.
 *
 * @hidden
 */
export type InferFrom<Inferred, Pattern, Accepted> = [Inferred] extends [never] ? Pattern : Accepted;
