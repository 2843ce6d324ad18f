// Choosing among the built-in programs, and judging an interpreter on them.
import { Comparison, type Interpreter, type Sample, type Suite } from '../../core/comparison';
import { languageWithId } from '../../core/languages';
import { Fault, misspelt, quoted } from '../../core/syntax';
import { takesFile } from './interpreter';
import type { ComparingOptions } from './options';
import type { Report, Result } from './report';

export const extensionOf = ({ language }: Suite): string => languageWithId(language)?.extension ?? '';

export function chosenSamples(suite: Suite, { phase, only, skip = [] }: ComparingOptions): Sample[] {
  const samples = suite.samples[phase];
  const namesOf = ({ name, rule, basis }: Sample): string[] => [name, `${suite.id}/${name}`, rule ?? name, basis];
  const known = [...new Set([...samples.flatMap(namesOf), 'description', 'ruling'])];
  const unknown = [...(only ?? []), ...skip].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const meant = misspelt(unknown, known);
    const hint = meant ? `Did you mean ${meant}?` : 'unroll compare --export DIR writes them all, with a list.';
    throw new Fault('bad-call', `No built-in program has the name, the rule or the basis ${quoted(unknown)}.`, hint);
  }
  const isAmong = (sample: Sample, names: readonly string[]): boolean =>
    namesOf(sample).some((name) => names.includes(name));
  const chosen = samples.filter((sample) => (!only || isAmong(sample, only)) && !isAmong(sample, skip));
  if (chosen.length > 0) return chosen;
  throw new Fault('bad-call', 'No built-in program is left to compare on.', 'Check --only and --skip.');
}

/** Less those that read input, if standard input has to carry the program. */
export const runnableSamples = (suite: Suite, options: ComparingOptions): Sample[] =>
  chosenSamples(suite, options).filter(({ input }) => input === undefined || takesFile(options));

export async function judgeBuiltIn(
  suite: Suite,
  options: ComparingOptions,
  interpreter: Interpreter,
  report: Pick<Report, 'learnt'> & { add(result: Result): unknown },
): Promise<void> {
  const { phase } = options;
  const comparison = new Comparison(interpreter, options, (summary) => report.learnt(summary));
  for (const sample of runnableSamples(suite, options)) {
    const stepping = [
      `unroll compare --lang ${suite.id} --phase ${phase} --export programs`,
      `unroll debug programs/${sample.name}${extensionOf(suite)} --phase ${phase}`,
    ];
    const judgement = await comparison.judgeSample(suite, sample);
    await report.add({ ...judgement, file: `${suite.id}/${sample.name}`, stepping, builtIn: true });
  }
}
