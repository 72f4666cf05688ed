import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { Types } from '../types/types.js';

/** What a rule is given for each file. */
export type Context<Message extends string> = Readonly<TSESLint.RuleContext<Message, readonly unknown[]>>;

/** A rule of this plugin. */
export type Rule = TSESLint.RuleModule<string, readonly unknown[]>;

/** What a rule can declare besides its messages. */
export interface RuleFeatures<Options> {
  /** Whether its reports can carry a `fix`, which `eslint --fix` applies. Suggestions need no declaration. */
  readonly fixable?: boolean;
  /** The JSON schema and the default of each option. A user passes the options as one object. */
  readonly options?: {
    readonly schema: Readonly<Record<keyof Options, JSONSchema.JSONSchema4>>;
    readonly defaults: Options;
  };
}

/** Creates a rule that needs type information. `listen` receives the user's options, with the defaults filled in. */
export function defineRule<Message extends string, Options extends object = object>(
  description: string,
  messages: Record<Message, string>,
  listen: (context: Context<Message>, types: Types, options: Options) => TSESLint.RuleListener,
  { fixable = false, options }: RuleFeatures<Options> = {},
): Rule {
  return {
    meta: {
      type: 'problem',
      docs: { description },
      hasSuggestions: true,
      ...(fixable && { fixable: 'code' }),
      messages,
      schema: options ? [{ type: 'object', properties: options.schema, additionalProperties: false }] : [],
    },
    // ESLint has checked the user's options against the schema.
    create: (context) =>
      isUntypedComponent(context)
        ? {}
        : listen(context, new Types(context), { ...options?.defaults, ...(context.options[0] as Options) }),
  };
}

/** A project may lint its components without types, or write them in JavaScript. The rules then leave them alone. */
function isUntypedComponent({ filename, sourceCode }: Context<string>): boolean {
  return /\.(?:vue|svelte)$/.test(filename) && !sourceCode.parserServices?.program;
}
