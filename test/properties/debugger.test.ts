// Random moves, breakpoints and edits, against a model that stores every state and simply looks through them.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { placeId } from '../../core/debugger/places';
import { why } from '../../core/debugger/why/cause';
import { outermost } from '../../core/machine/inspection/activations';
import type { Program } from '../../core/machine/program';
import { placeNamed } from '../../core/run/expressions';
import { Fault } from '../../core/syntax/fault';
import { BY_TREE_ALONE } from '../../core/syntax/printer';
import { complete } from '../../core/timeline/task';
import { DIALECTS } from '../support/dialects';
import { cases, INPUT, PROGRAMS } from '../support/generators';
import { load } from '../support/programs';
import { Rewriter } from '../support/rewriter';
import { Session } from '../support/session';

const HORIZON = 300;

/** Places in each language's outermost scope. The first is the one that is edited and tested in conditions. */
const PLACES: Record<string, string[]> = {
  limp: ['a', 'b'],
  cs280: ['a', 'b'],
  descartes: ['A', 'B'],
  shank: ['a', 'r', 'v[1]', 'w[0]'],
};

interface Moment {
  remaining: string;
  memory: Record<string, string>;
  output: string;
  depth: number;
  /** The source statement whose first rewrite comes next, and the innermost loop that is running. */
  starts?: { start: number };
  loop?: unknown;
  loops: unknown[];
  /** The first place's value, as the innermost call sees it. */
  local: unknown;
  rule?: string;
  accesses: string[];
  failed?: boolean;
}

/** Every state of the run, from the literal rewriter. Undefined if the run is too long. */
function record(program: Program, id: string, edits: Map<number, number>): Moment[] | undefined {
  const literal = new Rewriter(program, INPUT.split(' '), 7);
  const named = (call: number, name: string) =>
    [...literal.calls.at(call)!.scope].find(([variable]) => variable.name === name)?.[1].box;
  const boxOf = (place: string) => {
    const [, name, index] = /(\w+)(?:\[(\d)\])?/.exec(place)!;
    const box = named(0, name)!;
    return index ? box.value.boxes[Number(index) - box.value.low] : box;
  };
  const moments: Moment[] = [];
  for (let fresh = true; moments.length < HORIZON;) {
    if (edits.has(moments.length)) boxOf(PLACES[id][0]).value = edits.get(moments.length);
    const { statements } = literal.calls.at(-1)!;
    const [first] = statements;
    const loops = statements
      .filter((each, at) => each.running || (at === 0 && each.body && each.kind !== 'if'))
      .map(({ token }) => `at ${token.start}`);
    const { memory, output } = literal;
    const statement = first?.until && first.clone ? first.until : first;
    const starts = fresh && first && !first.implicit ? statement : undefined;
    const moment: Moment = {
      remaining: literal.remainingAs(BY_TREE_ALONE),
      memory,
      output,
      depth: literal.calls.length,
      starts,
      loops,
      loop: loops[0],
      local: named(-1, PLACES[id][0])?.value,
      accesses: [],
    };
    moments.push(moment);
    try {
      moment.rule = literal.step();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      moment.failed = true;
    }
    if (!moment.rule) return moments;
    moment.accesses = PLACES[id].flatMap((place) =>
      literal.accesses.filter(({ box }) => box === boxOf(place)).map(({ kind }) => `${kind} ${place}`),
    );
    const now = literal.calls.at(-1)!.statements[0];
    fresh = /-(unroll|again|exit)$|^(call|return|if-)/.test(moment.rule) || now?.token.start !== first.token.start;
  }
  return undefined;
}

const refinement = fc.record({ condition: fc.boolean(), hits: fc.constantFrom('', '', '2', '>= 2', '% 2') });

const action = fc.oneof(
  { weight: 6, arbitrary: fc.record({ do: fc.constantFrom('continue', 'reverse', 'next', 'previous', 'out') }) },
  {
    weight: 3,
    arbitrary: fc.record({ do: fc.constantFrom('step', 'back', 'seek'), count: fc.integer({ min: 1, max: 40 }) }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ do: fc.constantFrom('source', 'function', 'data'), which: fc.nat(50), refinement }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('edit'), value: fc.nat(4) }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('why'), which: fc.nat(50) }) },
) as fc.Arbitrary<any>;

for (const { id, key, name, rules, lexicon } of DIALECTS) {
  it(`the debugger agrees with a model that stores every state of ${name} programs`, () => {
    const property = fc.property(PROGRAMS[key], fc.array(action, { minLength: 15, maxLength: 40 }), (text, actions) => {
      const program = load(id, text);
      const edits = new Map<number, number>();
      let moments = record(program, id, edits)!;
      fc.pre(moments !== undefined);
      const session = new Session(id, text, { input: INPUT }, { spacing: 8, checkpointBytes: 20_000, eager: true });
      const { core } = session;
      core.lingers = core.timeline.io.input.closed = true;
      const breakpoints: Record<string, { at: (moment: Moment) => boolean; condition: boolean; hits: string }> = {};
      const placeOf = (place: string) =>
        placeNamed(place, core.program, core.timeline.present, outermost(core.program));
      let step = 0;

      const stops = () =>
        Object.values(breakpoints).flatMap(({ at, condition, hits }) => {
          let count = 0;
          return moments.flatMap((moment, index) => {
            if (!at(moment)) return [];
            if (condition && moment.local === undefined) return index;
            if (condition && !((moment.local as number) > 1)) return [];
            count++;
            return { '': true, '2': count === 2, '>= 2': count >= 2, '% 2': count % 2 === 0 }[hits] ? index : [];
          });
        });
      const arrivals = (holds: (moment: Moment) => unknown) =>
        moments.flatMap((moment, index) => (holds(moment) ? index : []));
      const forward = (steps: number[]) =>
        Math.min(moments.length - 1, ...[...steps, ...stops()].filter((each) => each > step));
      const backward = (steps: number[]) => Math.max(0, ...[...steps, ...stops()].filter((each) => each < step));

      for (const each of actions) {
        const here = moments[step];
        const statements = arrivals(({ starts, depth }) => starts && depth <= here.depth);
        const outside = arrivals(
          ({ depth, loops }) => depth < here.depth || (here.loop && depth === here.depth && !loops.includes(here.loop)),
        );
        const expected = {
          continue: () => forward([]),
          reverse: () => backward([]),
          next: () => forward(statements),
          previous: () => backward(statements),
          out: () => forward(outside),
          step: () => Math.min(moments.length - 1, step + each.count),
          back: () => Math.max(0, step - each.count),
          seek: () => Math.min(moments.length - 1, each.count),
        }[each.do as string];

        if (expected) {
          step = expected();
          session.move({ kind: each.do, count: each.count, step: each.count });
        } else if (each.do === 'edit') {
          for (const later of edits.keys()) if (later > step) edits.delete(later);
          edits.set(step, each.value);
          session.type(`${PLACES[id][0]} ${lexicon.assignmentSymbol} ${each.value}`, session.stack.length - 1);
          moments = record(program, id, edits)!;
          if (!moments) return;
        } else if (each.do === 'why') {
          const place = PLACES[id][each.which % PLACES[id].length];
          const stores = [
            ...arrivals(({ accesses }) => accesses.includes(`write ${place}`)).map((index) => index + 1),
            ...(place === PLACES[id][0] ? edits.keys() : []),
          ];
          const last = Math.max(id === 'shank' ? 0 : -1, ...stores.filter((index) => index <= step));
          if (last >= 0) assert.equal(complete(why(placeOf(place), step, core.timeline)).step, last);
        } else {
          const { condition, hits } = each.refinement;
          const line = 1 + (each.which % program.source.lineCount);
          const rule = rules[each.which % rules.length].name;
          const [access, place] = [each.which % 3 ? 'write' : 'read', PLACES[id][each.which % PLACES[id].length]];
          const request = { line, name: `rule:${rule}`, place: placeId(placeOf(place), core.program), access };
          const [status] = session.breakAt(each.do, {
            ...request,
            condition: condition ? `${PLACES[id][0]} > 1` : '',
            hitCondition: hits,
          });
          const lineStart = program.source.offset({ line, column: 1 });
          const bound = Math.min(
            ...program.instructions.flatMap(({ statement }) =>
              statement && statement.start >= lineStart ? statement.start : [],
            ),
          );
          const at = {
            source: ({ starts }: Moment) => starts?.start === bound,
            function: (moment: Moment) => moment.rule === rule,
            data: ({ accesses }: Moment) => accesses.includes(`${access} ${place}`),
          }[each.do as string]!;
          if (status.verified) breakpoints[each.do] = { at, condition, hits };
          else delete breakpoints[each.do];
        }

        const { program: remaining, memory, output } = session.state;
        assert.equal(session.step, step, JSON.stringify(each));
        if (!remaining.includes('…')) assert.equal(remaining, moments[step].remaining);
        if (!JSON.stringify(memory).includes('…')) assert.deepEqual(memory, moments[step].memory);
        assert.equal(output.slice(-5000), moments[step].output.slice(-5000));
      }
    });
    fc.assert(property, cases(12));
  });
}
