// Running a language file where nothing can interrupt it, as in a browser. Its loops look at the clock themselves.
import { type Node, parse } from 'acorn';
import { simple } from 'acorn-walk';
import type { ScriptRunner } from '../core/languages';
import { lineOf, OUT_OF_PATIENCE, PATIENCE_SECONDS, SCRIPT_NAME } from './language-reader';

const GUARD = 'unroll$guard';

/** Every pass of every loop then begins with a call of the guard. The lines stay as they were. */
function withGuards(script: string): string {
  const insertions: [offset: number, code: string][] = [];
  const guard = ({ body }: { body: Node }): void => void insertions.push([body.start, `{${GUARD}();`], [body.end, '}']);
  simple(parse(script, { ecmaVersion: 'latest' }), {
    WhileStatement: guard,
    DoWhileStatement: guard,
    ForStatement: guard,
    ForInStatement: guard,
    ForOfStatement: guard,
  });
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [offset, code]) => text.slice(0, offset) + code + text.slice(offset), script);
}

/** Throws once the host has had no turn for too long. */
function guardWith(now: () => number): () => void {
  let deadline: number | undefined;
  return () => {
    if (deadline === undefined) {
      deadline = now() + PATIENCE_SECONDS * 1000;
      queueMicrotask(() => (deadline = undefined));
    } else if (now() > deadline) throw new Error(OUT_OF_PATIENCE);
  };
}

type Guarded = (guard: () => void) => (console: Console) => unknown;

export const guardedRunner =
  (now: () => number): ScriptRunner =>
  (script, make) => {
    try {
      // Unlike `new Function`, this adds no lines before the script's.
      const guarded = globalThis.eval(`${GUARD} => ${withGuards(script)}\n//# sourceURL=${SCRIPT_NAME}`) as Guarded;
      return { made: make(guarded(guardWith(now))(console)) };
    } catch (thrown) {
      return { thrown, line: lineOf(thrown) };
    }
  };
