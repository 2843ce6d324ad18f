// What the formats of a trace have in common.
import { code, say, type Sentence } from '../grammar';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { REMOVED } from '../run';
import type { Blanks } from './blanks';
import type { Owner } from './owners';
import { blanked, isGap, joined, type Phrase } from './sheets/phrase';
import type { SheetOptions } from './sheets/sheet';
import type { Room, Store, TraceRecord } from './trace-records';

export interface TraceLayout extends SheetOptions {
  readonly program: Program;
  /** Those that get a column each. With any, a handout leaves out the remaining program. */
  readonly variables: readonly string[];
  readonly blanks: Blanks;
}

export interface TraceFormat {
  readonly room: Room;
  /** Is given the state before the first row. */
  begin(state: State): string;
  row(record: TraceRecord): string;
  /** `input` has the words that the rows have read. */
  end(input: readonly string[]): string;
}

export const ownerText = (owner: Owner): Sentence =>
  say`${code(owner.variable)} of ${code(owner.function)}${owner.calledAt ? `, called at step ${owner.calledAt}` : ''}`;

/** What follows a stored value. Whose variable it is belongs to the answer, where memory is asked for. */
export function ownerNote(store: Store | undefined, blanks: Blanks): Phrase {
  if (!store?.owner || blanks.hides('redex')) return [];
  const owner = ownerText(store.owner);
  return [' (', ...(blanks.hides('memory') ? blanked(owner) : owner), ')'];
}

/** With the redex hidden, every row has a blank, since it would tell which of them store. */
export function memoryPhrase({ stores }: TraceRecord, blanks: Blanks): Phrase {
  const each = (store: Store): Phrase => [...code(`${store.name} = `), ...store.value];
  if (!blanks.hides('redex'))
    return joined(
      stores.map((store) => [...each(store), ...ownerNote(store, blanks)]),
      ', ',
    );
  return blanked(stores.flatMap((store) => [...each(store), ...(store.owner ? ownerText(store.owner) : [])]));
}

export const resultPhrase = ({ result }: TraceRecord): Phrase => (result.length > 0 ? result : code(REMOVED));

export const outputPhrase = ({ output }: TraceRecord): Phrase =>
  output.map((part) => (typeof part === 'string' || isGap(part) ? part : { code: part.code.replaceAll('\n', '⏎') }));
