// Where printed names and values first differ from Unroll's, however they are laid out.
import { shorten } from '../../syntax/text';
import { quote } from '../answer';
import type { Discrepancy } from '../judge';
import type { Reference } from '../reference';
import { type Binding, Label } from './label';
import { numbersIn, sameNumber } from './numbers';
import { formAt } from './text-difference';

const shown = (binding: Binding | undefined): string =>
  binding ? `${binding.name && `${binding.name} = `}${shorten(binding.value)}` : 'nothing more';

function firstMismatch(expected: readonly Binding[], got: readonly Binding[], prefix: boolean): number | undefined {
  const at = expected.findIndex(
    ({ name, value }, index) =>
      !got[index] || ![name, ''].includes(got[index].name) || !sameNumber(value, got[index].value),
  );
  return at >= 0 ? at : got.length > expected.length && !prefix ? expected.length : undefined;
}

const startsLine = (text: string, bindings: readonly Binding[], at: number): boolean =>
  at === 0 || text.slice(bindings[at - 1].offset, bindings[at].offset).includes('\n');

/** With `prefix`, anything may follow the expected values. */
export function labelledDifferences(own: Reference, text: string, prefix: boolean, label?: Label): Discrepancy[] {
  const { output } = own;
  const names = new Set(own.checked.analysis.tree.entry?.variables.map(({ name }) => name));
  const expected = Label.PLAIN.bindingsIn(output);
  const bare = numbersIn(text).map(({ 0: value, index }) => ({ name: '', value, offset: index }));
  const named = label?.bindingsIn(text).filter(({ name }) => names.has(name));
  const got = [named, bare].find((each) => each && firstMismatch(expected, each, prefix) === undefined);
  if (!got) {
    const read = named ?? bare;
    const at = firstMismatch(expected, read, prefix) ?? 0;
    const explanation = `Printed value ${at + 1} is ${shown(read.at(at))}, expected ${shown(expected.at(at))}.`;
    const subject = { printed: expected.at(at)?.offset ?? output.trimEnd().length - 1 };
    return [{ kind: 'result', explanation, subject, short: at >= read.length }];
  }
  const joined = expected.findIndex((_, at) => startsLine(output, expected, at) && !startsLine(text, got, at));
  const explanation = `It prints a value without its name: ${quote(text)}.`;
  return [
    ...(joined < 0 ? [] : [formAt('line-ends', text, got[joined].offset)]),
    ...(expected.every(({ name }) => label && text.includes(name))
      ? []
      : [{ kind: 'form', detail: 'labels', explanation } as const]),
  ];
}
