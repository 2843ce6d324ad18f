import QuickLRU from 'quick-lru';
import type { Helper } from '../instructions/emission';

type Maker = (...constants: unknown[]) => unknown;

/** A helper has the same name in every template, so that equal sources mean the same. */
const helperNames = new WeakMap<Helper, string>();
let namedHelpers = 0;

/** The shapes that were built last. One that has been dropped is only compiled again. */
const makers = new QuickLRU<string, Maker>({ maxSize: 500 });
let forbidden = false;

/**
 * The source of a function, with holes. All data goes through `constant`, so nothing of the user's program is ever
 * part of the source, and code of the same shape shares one function, which the host then optimises only once.
 */
export class Template {
  private readonly constants: unknown[] = [];
  private readonly helpers = new Set<Helper>();
  private readonly locals = new Map<string, { name: string; value: string }>();

  constant(value: unknown): string {
    return `k${this.constants.push(value) - 1}`;
  }

  /** The name of something that is computed once for each frame. */
  local(key: string, value: () => string): string {
    const local = this.locals.get(key) ?? { name: `v${this.locals.size}`, value: value() };
    this.locals.set(key, local);
    return local.name;
  }

  /** Each helper has a name of its own, so that every call in the source has one target, and can be inlined. */
  call(helper: Helper, ...args: string[]): string {
    if (!helperNames.has(helper)) helperNames.set(helper, `f${namedHelpers++}`);
    this.helpers.add(helper);
    return `${helperNames.get(helper)}(${args.join(', ')})`;
  }

  /** Declares all that `local` has named. */
  get declarations(): string {
    return [...this.locals.values()].map(({ name, value }) => `const ${name} = ${value};`).join(' ');
  }

  /** Undefined where the host forbids generated code, as a page's content security policy does. */
  build<Built>(parameters: string, body: string): Built | undefined {
    const holes = this.constants.map((_, at) => `k${at}`).join(', ');
    const source = `'use strict'; return (${holes}) => (${parameters}) => {\n${body}\n};`;
    let maker = makers.get(source);
    if (!maker && !forbidden) {
      const helpers = [...this.helpers];
      try {
        // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source holds no text from outside
        const bind = new Function(...helpers.map((helper) => helperNames.get(helper) ?? ''), source) as (
          ...bound: Helper[]
        ) => Maker;
        makers.set(source, (maker = bind(...helpers)));
      } catch (thrown) {
        if (!(thrown instanceof EvalError)) throw thrown;
        forbidden = true;
      }
    }
    return maker?.(...this.constants) as Built | undefined;
  }
}
