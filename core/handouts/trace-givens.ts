// What a reader needs beside the program, in order to work a trace out.
import { code, say, type Sentence } from '../grammar';
import { type Activation, activations, innermost } from '../machine/inspection/activations';
import { type Binding, bindingsOf, printShort } from '../machine/inspection/memory';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { remainingText } from '../run';
import { ELLIPSIS, shorten } from '../syntax/text';
import { type Blankable, BLANKABLE, fillIn } from './blanks';
import { hasReferences, Owners } from './owners';
import { joined, type Phrase } from './sheets/phrase';
import { ownerText, type TraceLayout } from './trace-format';

const MOST_CALLS = 8;
const MOST_VARIABLES = 40;
const LONGEST_TEXT = 1000;

export function startingPoint(program: Program, state: State): Sentence {
  const { name } = innermost(program, state).routine;
  const remaining = remainingText(program, state, { limit: LONGEST_TEXT });
  return remaining === ''
    ? []
    : say`At step ${String(state.step)}${name ? say`, in ${code(name.text)}` : ''}: ${code(remaining)}`;
}

function memoryOf(program: Program, state: State, activation: Activation): Phrase {
  const owners = new Owners(program);
  const { routine, depth, began, instruction } = activation;
  const shown = ({ variable, place, value }: Binding): Phrase => {
    const owner = variable.role === 'reference' ? owners.of(place, state) : undefined;
    return owner
      ? say`${code(variable.name)} is ${ownerText(owner)}`
      : code(`${variable.name} = ${printShort(value, variable.type, program.language)}`);
  };
  const bindings = bindingsOf(state, activation);
  const items = [
    ...bindings.slice(0, MOST_VARIABLES).map(shown),
    ...(bindings.length > MOST_VARIABLES ? [[ELLIPSIS]] : []),
  ];
  const line = depth < state.depth && instruction && program.source.position(instruction.token.start).line;
  if (items.length === 0 && !line) return [];
  const notes = [depth > 0 && `called at step ${began}`, line && `waiting on line ${line}`].filter(Boolean).join(', ');
  const whose = routine.name ? say` of ${code(routine.name.text)}${notes && ` (${notes})`}` : [];
  return [...say`Memory${whose}: `, ...(items.length > 0 ? joined(items, '; ') : ['none'])];
}

/** A paragraph for each call under way, from the innermost outwards. */
export function startingMemory(program: Program, state: State): Phrase[] {
  const paragraphs: Phrase[] = [];
  for (const activation of activations(program, state)) {
    if (paragraphs.length === MOST_CALLS) return [...paragraphs, [`${ELLIPSIS} and the calls further out.`]];
    paragraphs.push(memoryOf(program, state, activation));
  }
  return paragraphs;
}

const QUESTIONS: Readonly<Record<Blankable, string>> = {
  rule: 'its rule',
  redex: 'its redex',
  result: 'its result',
  memory: 'what it stores',
  program: 'the program that remains',
};

/** Empty for a key. */
export function instructions({ blanks, program }: TraceLayout): Phrase {
  const questions = BLANKABLE.filter((part) => blanks.asks(part)).map((part) => QUESTIONS[part]);
  if (questions.length === 0) return [];
  const word = code(program.language.referenceWord ?? '');
  const whose = say` For a store through a ${word} parameter, also say whose variable it is.`;
  return [fillIn(questions), ...(blanks.asks('memory') && hasReferences(program) ? whose : [])];
}

export const inputTaken = (words: readonly string[]): Sentence =>
  words.length === 0
    ? []
    : say`The input that these steps read: ${code(shorten(words.slice(0, LONGEST_TEXT).join(' '), LONGEST_TEXT))}`;
