import type { TextEdit } from '../syntax/diagnostic';
import { Fault } from '../syntax/fault';
import { scan } from '../syntax/scanner';
import { variableNamed } from '../syntax/scope';
import { quoted } from '../syntax/text';
import type { Document, Occurrence, Referent } from './document';

const refusal = (reason: string): Fault => new Fault('rename-refused', reason);

/** Throws a `Fault` that says why there is nothing to rename here. */
export function renameTarget(document: Document, offset: number): Occurrence {
  const occurrence = document.occurrenceAt(offset);
  if (!occurrence) throw refusal('Only a variable, a loop or a function can be renamed.');
  const { kind, subject } = occurrence.referent;
  if (kind === 'builtin') throw refusal(`${subject.name} is built in, and cannot be renamed.`);
  if (subject === document.checked.analysis.tree.entry)
    throw refusal(`The program starts at ${occurrence.token.text}, so that name must stay.`);
  return occurrence;
}

/** What already has the name, among the things that share a namespace with `referent`. */
function holderOf(name: string, referent: Referent, document: Document): string | undefined {
  if (referent.kind === 'variable') {
    const holder = variableNamed(referent.routine, name);
    return holder && holder !== referent.subject ? 'a variable' : undefined;
  }
  if (referent.kind === 'loop') {
    const taken = document.occurrences.some((each) => each.referent.kind === 'loop' && each.token.text === name);
    return taken ? 'a loop' : undefined;
  }
  return document.functionsNamed(name).length > 0 ? 'a function' : document.builtinNamed(name) && 'a built-in';
}

export function rename(document: Document, offset: number, name: string): TextEdit[] {
  const { token, referent } = renameTarget(document, offset);
  const { lexicon, brackets } = document.checked.language;
  if (name === token.text) return [];
  // A call of such a function could stand alone on its line, as a bracket does.
  const isBracket = referent.kind === 'function' && brackets?.includes(name.toLowerCase());
  if (isBracket || lexicon.keywords.includes(name)) throw refusal(`${quoted(name)} is a keyword of ${lexicon.name}.`);
  const [made] = scan(name, lexicon).tokens;
  if (made?.text !== name || made.kind !== token.kind) {
    const rule = lexicon.describe?.(token.kind) ?? 'A name is a letter, and then letters and digits.';
    throw refusal(`${quoted(name)} is not a name. ${rule}`);
  }
  const holder = holderOf(name, referent, document);
  if (holder) throw refusal(`${quoted(name)} is already in use, as the name of ${holder}.`);
  return document.occurrencesOf(referent).map((span) => ({ span, text: name }));
}
