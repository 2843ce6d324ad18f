// What `unroll debug` prints at a stop.
import type { Debugger, Session, Stop, SyntaxDebugger } from '../core/debugger';
import { symbolOf, underWayAt } from '../core/grammar';
import { explain, isStuck } from '../core/machine';
import { REMOVED } from '../core/run';
import {
  excerpt,
  ELLIPSIS,
  type Paint,
  printBrief,
  printNode,
  type Source,
  type Span,
  visible,
  visibleLines,
} from '../core/syntax';
import { reasonOf, stackLine, stepGist, stopLabel, stepWordsOf } from '../core/views';

const MOST_UNDER_WAY = 10;

const asLine = (text: string | undefined): string => (text ? `${visibleLines(text)}\n` : '');

function heading({ reason, breakpointIds }: Stop, step: number, span: Span, source: Source, paint: Paint): string {
  const cause = breakpointIds
    ? ` (breakpoint ${breakpointIds.join(', ')})`
    : ['step', 'goto', 'reload'].includes(reason)
      ? ''
      : ` (${reason})`;
  const { line } = source.position(span.start);
  return `${paint('strong', `Step ${step}`)}, line ${line}${cause}\n${excerpt(span, source, paint, 'redex')}`;
}

function inRun(session: Debugger, stop: Stop, paint: Paint): string {
  const { coming, program, timeline } = session;
  const { language, source } = program;
  if (!coming) return `${stopLabel(session)}. You can still read memory, and go back.\n`;
  const place = heading(stop, timeline.present.step, coming.instruction.node, source, paint);
  const redex = visible(printBrief(coming.redex, language));
  if (isStuck(coming)) {
    const why = coming.cause === 'input' ? '' : `No rule applies to ${redex}. ${coming.cause.message}`;
    return place + asLine(why) + asLine(stop.note);
  }
  const result = visible(printNode(coming.result, language, { limit: 120 })) || REMOVED;
  const rewrite = `${paint('redex', `${coming.rule.name}:`)} ${redex} → ${result}\n`;
  return `${place}${rewrite}${paint('faint', visible(explain(coming, program)))}\n${asLine(stop.note)}`;
}

function parserState({ parsing, position }: SyntaxDebugger): string {
  if (!parsing) return '';
  const names: string[] = [];
  for (const node of underWayAt(parsing, position))
    if (names.push(names.length < MOST_UNDER_WAY ? symbolOf(parsing, node).name : ELLIPSIS) > MOST_UNDER_WAY) break;
  return (
    asLine(names.length > 0 ? `in:    ${names.join(' < ')}` : '') + asLine(`stack: ${stackLine(parsing, position)}`)
  );
}

function inSyntax(session: SyntaxDebugger, stop: Stop, paint: Paint): string {
  const step = stepWordsOf(session);
  if (!step) return `${stopLabel(session)}. You can still go back.\n`;
  const gist = step.action === 'error' ? '' : `${paint('redex', visible(stepGist(step)))}\n`;
  const place = heading(stop, session.position, step.token, session.scanning.source, paint);
  return `${place}${parserState(session)}${gist}${paint('faint', visible(reasonOf(step)))}\n`;
}

export const stopText = (session: Session, stop: Stop, paint: Paint): string =>
  session.phase === 'run' ? inRun(session, stop, paint) : inSyntax(session, stop, paint);
