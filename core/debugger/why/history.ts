import { inspect } from '../../machine/inspection/memory';
import { isStuck } from '../../machine/inspection/rewrite';
import type { Reference, State } from '../../machine/state/state';
import { load, placeName } from '../../machine/state/storage';
import { printBrief } from '../../syntax/printer';
import type { Task, Timeline } from '../../timeline';
import { editsOf, ownerOf, writesTo } from './writes';

export interface HistoryEntry {
  /** The first step at which the value was there. */
  readonly step: number;
  readonly name: string;
  readonly value: string;
  readonly line?: number;
  readonly origin: string;
}

const HISTORY_LENGTH = 20;

/** The last values that a place has had up to the present, oldest first, and whether there were earlier ones. */
export function* historyOf(place: Reference, timeline: Timeline): Task<{ entries: HistoryEntry[]; more: boolean }> {
  const { program } = timeline;
  const { language, source } = program;
  const { type } = place.variable;
  const present = timeline.present.copy();
  const { began } = ownerOf(place, present, timeline);
  const steps = yield* writesTo(place, present, began, HISTORY_LENGTH + 1, timeline);
  const edits = editsOf(place, present, timeline);

  const entries: HistoryEntry[] = [];
  if (steps.length <= HISTORY_LENGTH && edits.at(0)?.step !== began) {
    const first = load(yield* timeline.stateAt(began), place);
    if (first !== undefined)
      entries.push({
        step: began,
        name: placeName(place),
        value: inspect(first, type, language),
        origin: 'its starting value',
      });
  }
  let state: State | undefined;
  for (const step of steps) {
    if (state && timeline.checkpoints.after(state.step) >= step) yield* timeline.run(state, step - 1);
    else state = yield* timeline.stateAt(step - 1);
    const rewrite = timeline.rewrite(state);
    if (!rewrite || isStuck(rewrite) || !rewrite.change) continue;
    const { token, node } = rewrite.instruction;
    const [name, value] = [placeName(rewrite.change.place), inspect(rewrite.change.value, type, language)];
    entries.push({ step, name, value, line: source.position(token.start).line, origin: printBrief(node, language) });
  }
  for (const edit of edits) {
    entries.push({
      step: edit.step,
      name: placeName(edit.place),
      value: inspect(edit.value, type, language),
      origin: 'edited in the debugger',
    });
  }
  entries.sort((a, b) => a.step - b.step);
  return { entries: entries.slice(-HISTORY_LENGTH), more: entries.length > HISTORY_LENGTH };
}
