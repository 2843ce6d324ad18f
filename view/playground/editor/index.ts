import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, Prec, type Transaction } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder, type ViewUpdate } from '@codemirror/view';
import { diagnosticsOf } from '../../../core/editor';
import type { Checked } from '../../../core/languages';
import type { Language } from '../../../core/machine';
import { type Diagnostic, inReadingOrder, LIMITS, withHint } from '../../../core/syntax';
import { analysisIn, documentOf, setLanguage } from './analysis';
import { type Breakpoint, breakpointGutter, breakpointLines, showBreakpoints } from './breakpoints';
import { features } from './features';
import { indentation } from './indentation';
import { type Marked, redexMark, showMarked } from './redex';
import { theme } from './theme';

export type { Marked };

export interface EditorHost {
  /** `isNewText` tells that most of the text has come at once, as by pasting, or that all of it has gone. */
  edited(isNewText: boolean): void;
  /** The typist is done for now. */
  settle(): void;
  toggleBreakpoint(line: number): void;
  /** An edit has been refused. */
  tooLong(): void;
}

/** Fewer characters may be one word from a phone's keyboard. */
const SHORTEST_PASTE = 6;

function bringsNewText({ changes, state: { doc }, transactions }: ViewUpdate): boolean {
  let inserted = 0;
  changes.iterChanges((_from, _to, start, end) => (inserted += end - start));
  const isPaste = transactions.some((each) => each.isUserEvent('input') && !each.isUserEvent('input.complete'));
  const replacesAll = changes.length > 1 && changes.newLength === inserted;
  return replacesAll || (isPaste && inserted >= Math.max(SHORTEST_PASTE, doc.length / 2));
}

/** Only with a selection does Tab indent whole lines. */
function insertIndent(view: EditorView): boolean {
  const { state } = view;
  if (!state.selection.main.empty) return indentMore(view);
  view.dispatch(state.replaceSelection(state.facet(indentUnit)), { scrollIntoView: true, userEvent: 'input' });
  return true;
}

const TIME_TO_LEAVE_MS = 2000;

/** CodeMirror's own way out fails when Escape also closes a list or drops a selection. */
const escapeThenTab = Prec.highest(
  keymap.of([{ key: 'Escape', run: (view) => (view.setTabFocusMode(TIME_TO_LEAVE_MS), false) }]),
);

/** The playground's editor: CodeMirror, with all that the core knows of a text. */
export class Editor {
  readonly element = document.createElement('div');
  /** Those that are underlined. */
  problems: readonly Diagnostic[] = [];
  private readonly view: EditorView;
  /** What was last marked, unless the text has changed since. */
  private marked?: string;

  constructor(private readonly host: EditorHost) {
    // In a shadow root CodeMirror adds no style element, which the page's policy would refuse.
    const root = this.element.attachShadow({ mode: 'open' });
    this.view = new EditorView({ parent: root, root, dispatchTransactions: (all) => this.apply(all) });
  }

  get checked(): Checked {
    return documentOf(this.view.state).checked;
  }

  get breakpoints(): number[] {
    return breakpointLines(this.view.state);
  }

  /** Starts afresh, with nothing to undo. */
  open(text: string, language: Language): void {
    this.view.setState(EditorState.create({ doc: text, extensions: [analysisIn(language), this.extensions()] }));
    this.view.dispatch({ effects: EditorView.scrollIntoView(0) });
    this.marked = undefined;
  }

  setLanguage(language: Language): void {
    this.view.dispatch({ effects: setLanguage.of(language) });
  }

  showBreakpoints(breakpoints: readonly Breakpoint[]): void {
    this.view.dispatch({ effects: showBreakpoints.of(breakpoints) });
  }

  /** Underlines the problems of the text as it is now. */
  showProblems(): void {
    const { state } = this.view;
    this.problems = diagnosticsOf(documentOf(state)).sort((a, b) => a.span.start - b.span.start);
    const diagnostics = this.problems.map((problem) => ({
      from: problem.span.start,
      to: problem.span.end,
      severity: problem.severity,
      message: inReadingOrder(withHint(problem)),
      actions: problem.fix && [{ name: problem.fix.title, apply: () => this.fix(problem) }],
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  mark(marked: Marked | undefined, bringIntoSight: boolean): void {
    const key = JSON.stringify(marked ?? null);
    if (key === this.marked) return;
    this.marked = key;
    const scroll = marked && bringIntoSight ? [EditorView.scrollIntoView(marked.start, { yMargin: 40 })] : [];
    this.view.dispatch({ effects: [showMarked.of(marked), ...scroll] });
  }

  /** Does nothing if the text has changed since the problem was found. */
  fix(problem: Diagnostic): void {
    this.host.settle();
    const edits = this.problems.includes(problem) ? problem.fix?.edits : undefined;
    if (!edits) return;
    const changes = this.view.state.changes(
      edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text })),
    );
    const selection = { anchor: changes.mapPos(edits[edits.length - 1].span.end, 1) };
    this.view.dispatch({ changes, selection, scrollIntoView: true });
    this.host.settle();
    this.focus();
  }

  putCursorAt(offset: number): void {
    this.view.dispatch({ selection: { anchor: Math.min(offset, this.view.state.doc.length) }, scrollIntoView: true });
    this.focus();
  }

  keepCursorInSight(): void {
    if (this.view.hasFocus) this.view.dispatch({ scrollIntoView: true });
  }

  focus(): void {
    this.view.focus();
  }

  /** For a screen reader. */
  announce(text: string): void {
    this.view.dispatch({ effects: EditorView.announce.of(text) });
  }

  private apply(transactions: readonly Transaction[]): void {
    if (transactions.some(({ newDoc }) => newDoc.length > LIMITS.playgroundCharacters)) this.host.tooLong();
    else this.view.update(transactions);
  }

  private noteUpdate(update: ViewUpdate): void {
    if (!update.docChanged) return;
    this.marked = undefined;
    this.host.edited(bringsNewText(update));
  }

  private fixNearest(): boolean {
    this.host.settle();
    const { head } = this.view.state.selection.main;
    const distance = ({ span }: Diagnostic): number => Math.max(span.start - head, head - span.end, 0);
    const nearest = this.problems.filter(({ fix }) => fix).sort((a, b) => distance(a) - distance(b))[0] as
      Diagnostic | undefined;
    if (nearest) this.fix(nearest);
    this.announce(nearest?.fix?.title ?? 'There is no quick fix.');
    return true;
  }

  private extensions(): Extension {
    const { host } = this;
    return [
      escapeThenTab,
      features,
      breakpointGutter((line) => host.toggleBreakpoint(line)),
      redexMark,
      indentation,
      theme,
      history(),
      bracketMatching(),
      highlightSpecialChars(),
      placeholder('Type or paste a program here.'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Program. To leave it, press Escape and then Tab.' }),
      EditorView.updateListener.of((update) => this.noteUpdate(update)),
      EditorView.domEventHandlers({
        blur: () => host.settle(),
        // A file that is dropped is opened, not put into the text.
        drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
      }),
      keymap.of([
        { key: 'Mod-.', run: () => this.fixNearest() },
        { key: 'Tab', run: insertIndent, shift: indentLess },
        // That one is Continue.
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
      ]),
    ];
  }
}
