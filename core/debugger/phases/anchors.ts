// Which steps of a scan or a parse a breakpoint stands for.
import { type GrammarSymbol, isExtra, type Scanning } from '../../grammar';
import { attempt, Fault } from '../../syntax/fault';
import type { Token } from '../../syntax/scanner';
import { firstIndexWhere, type Range, type Span } from '../../syntax/source';
import { misspelt, quoted } from '../../syntax/text';
import { type BreakpointRequest, type BreakpointStatus, hitTestOf, unverified } from '../breakpoints';
import type { SyntaxPhase } from './phase';
import type { Steps } from './steps';

export interface Ground {
  readonly phase: SyntaxPhase;
  readonly scanning: Scanning;
  readonly steps: Steps;
}

export interface Anchor {
  readonly request: BreakpointRequest;
  /** The positions at which it stops, in order. */
  readonly positions: readonly number[];
  readonly place?: BreakpointStatus['position'];
}

/** A line's end or an indentation has no text to put a breakpoint on. */
const isWritten = ({ category }: Token): boolean => category !== 'layout';

/** The tokens that the phase comes to. */
const reached = ({ scanning, steps }: Ground): number =>
  Math.min(scanning.tokens.length, steps.tokenAt(steps.last) + 1);

function atToken(ground: Ground, line: number, column: number | undefined): Omit<Anchor, 'request'> {
  const { scanning, steps, phase } = ground;
  const { tokens, source } = scanning;
  const from = source.offset({ line, column: column ?? 1 });
  let at = firstIndexWhere(tokens, ({ end }) => end > from);
  while (at < tokens.length && !isWritten(tokens[at])) at++;
  if (at >= reached(ground)) {
    const why = steps.mistake ? `The ${phase} fails before this place.` : 'No token lies at or after this place.';
    throw new Fault('nothing-to-stop-at', why, 'Move the breakpoint to an earlier token.');
  }
  const place = source.position(tokens[at].start);
  return { positions: [steps.taking(at)], place: column === undefined ? { line: place.line } : place };
}

/** A terminal may also be spelt as a program has it, or in the grammar's quotes. */
function symbolNamed({ scanning: { grammar, definition, terminals }, phase }: Ground, name: string): GrammarSymbol {
  const symbol = grammar.symbols.find((each) => each.name === name) ?? terminals.get(name.replace(/^"(.+)"$/, '$1'));
  if (symbol?.kind === 'nonterminal' && phase === 'scan')
    throw new Fault('nothing-to-stop-at', `${quoted(name)} is a nonterminal, so it stops only the parse.`);
  if (symbol) return symbol;
  const offered = phase === 'scan' ? grammar.terminals.slice(0, -1) : grammar.nonterminals;
  const names = offered.filter((each) => !isExtra(each)).map((each) => each.name);
  const meant = misspelt(name, names);
  const kinds = phase === 'scan' ? 'terminals' : 'nonterminals';
  throw new Fault(
    'unknown-name',
    `The grammar has no symbol ${quoted(name)}.`,
    meant ? `Did you mean ${meant}?` : `The ${kinds} of ${definition.name} are ${names.join(', ')}.`,
  );
}

function atSymbol(ground: Ground, name: string): Omit<Anchor, 'request'> {
  const { steps } = ground;
  const symbol = symbolNamed(ground, name);
  const positions: number[] = [];
  for (let at = 0; at < steps.last; at++) if (steps.concerns(at, symbol)) positions.push(at);
  return { positions };
}

function anchorOf(request: BreakpointRequest, ground: Ground): Anchor {
  const onlyInRun = (what: string): Fault =>
    new Fault('bad-breakpoint', `${what} works only in a run, since a ${ground.phase} has no memory.`);
  if (request.kind === 'data') throw onlyInRun('A data breakpoint');
  if (request.condition?.trim()) throw onlyInRun('A condition');
  if (request.logMessage) throw onlyInRun('A log message');
  const acceptsHit = hitTestOf(request);
  const { positions, place } =
    request.kind === 'source' ? atToken(ground, request.line, request.column) : atSymbol(ground, request.name.trim());
  return { request, place, positions: acceptsHit ? positions.filter((_, at) => acceptsHit(at + 1)) : positions };
}

export function bind(request: BreakpointRequest, ground: Ground): { anchor?: Anchor; status: BreakpointStatus } {
  const anchor = attempt(() => anchorOf(request, ground));
  if (anchor instanceof Fault) return { status: unverified(request, anchor) };
  return { anchor, status: { id: request.id, verified: true, position: anchor.place } };
}

/** The first stop on the way from one position to another. The first is left out, and the second included. */
export function firstStop(
  anchors: readonly Anchor[],
  from: number,
  to: number,
): { position: number; requests: BreakpointRequest[] } | undefined {
  const distances = anchors.map(({ positions }) => {
    if (to > from) return (positions.at(firstIndexWhere(positions, (each) => each > from)) ?? Infinity) - from;
    const before = firstIndexWhere(positions, (each) => each >= from);
    return before > 0 ? from - positions[before - 1] : Infinity;
  });
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  if (least === Infinity || least > Math.abs(to - from)) return undefined;
  const requests = anchors.filter((_, at) => distances[at] === least).map(({ request }) => request);
  return { position: from + Math.sign(to - from) * least, requests };
}

/** The tokens that start within the span and can take a breakpoint, in order. */
export function breakableTokens(ground: Ground, span: Span): Range[] {
  const { tokens, source } = ground.scanning;
  const from = firstIndexWhere(tokens, ({ start }) => start >= span.start);
  const to = firstIndexWhere(tokens, ({ start }) => start > span.end);
  return tokens
    .slice(from, Math.min(to, reached(ground)))
    .filter(isWritten)
    .map((token) => source.range(token));
}
