import type { Action } from './action';

type Helper = (...args: never[]) => unknown;
type Maker = (...constants: unknown[]) => Action;

const helperNames = new Map<Helper, string>();
const makers = new Map<string, Maker>();
let forbidden = false;

/**
 * The source of an action, with holes. All data goes through `constant`, so nothing of the user's program is ever
 * part of the source, and statements of the same shape share one function. That is what keeps a long loop body as
 * fast as a short one: the host optimises each shape once.
 */
export class Template {
  private readonly constants: unknown[] = [];
  private readonly helpers = new Set<Helper>();

  constant(value: unknown): string {
    return `k${this.constants.push(value) - 1}`;
  }

  /** Each helper has a name of its own, so that every call in the source has one target, and can be inlined. */
  call(helper: Helper, ...args: string[]): string {
    if (!helperNames.has(helper)) helperNames.set(helper, `f${helperNames.size}`);
    this.helpers.add(helper);
    return `${helperNames.get(helper)}(${args.join(', ')})`;
  }

  /** Undefined where the host forbids generated code, as a page's content security policy does. */
  build(body: string): Action | undefined {
    const source = `'use strict'; return (${this.constants.map((_, at) => `k${at}`).join(', ')}) => (state) => {\n${body}\n};`;
    let maker = makers.get(source);
    if (!maker && !forbidden) {
      const helpers = [...this.helpers];
      try {
        // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source holds no text from outside
        const bind = new Function(...helpers.map((helper) => helperNames.get(helper) ?? ''), source) as (...bound: Helper[]) => Maker;
        makers.set(source, (maker = bind(...helpers)));
      } catch (thrown) {
        if (!(thrown instanceof EvalError)) throw thrown;
        forbidden = true;
      }
    }
    return maker?.(...this.constants);
  }
}
