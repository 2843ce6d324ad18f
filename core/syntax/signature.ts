/** How a function or a built-in is called, in its language's own notation. */
export interface Signature {
  readonly name: string;
  /** All of it: the name, and then the parameters as the language lists them. */
  readonly text: string;
  readonly parameters: readonly string[];
  /** Whether the last parameter takes any number of arguments. */
  readonly variadic?: boolean;
  /** What a built-in does. Empty for a program's own function. */
  readonly summary: string;
}
