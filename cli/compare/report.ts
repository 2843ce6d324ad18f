import type { Judgement } from '../../core/comparison';
import { jsonLine } from '../../core/handouts';
import type { Sample } from '../../core/machine';
import { counted, visible } from '../../core/syntax';
import { paintFor, write } from '../terminal';

export interface TrialResult extends Judgement {
  readonly file: string;
  readonly sample?: Sample;
}

const BASES = {
  description: "breaks the language's original description",
  ruling: "breaks only one of Unroll's rulings; your course may rule otherwise",
};

/** The explanation, with the rule and how firmly it is founded. For a user's program these are a best guess. */
function account({ explanation, rule, basis, sample }: TrialResult): string[] {
  if (rule === undefined) return [explanation];
  const founded = basis ? ` This ${sample ? '' : 'most likely '}${BASES[basis]}.` : '';
  return [
    explanation,
    sample ? `Rule ${rule}: ${sample.point}${founded}` : `The rule most likely at fault is ${rule}.${founded}`,
  ];
}

export function jsonResult(result: TrialResult): string {
  const { file, agrees, expected, got, rule = null, basis = null } = result;
  return jsonLine({ file, agrees, expected, got, explanation: account(result).join(' '), rule, basis });
}

export function textResult(result: TrialResult, previous: TrialResult | undefined): string {
  const paint = paintFor(process.stdout);
  if (result.agrees) return `${paint('good', 'agrees ')}  ${visible(result.file)}\n`;
  const heading = `${paint('error', 'differs')}  ${visible(result.file)}`;
  if (result.rule === undefined && result.explanation === previous?.explanation) return `${heading} (as above)\n`;
  const program =
    result.sample?.text
      .trimEnd()
      .split('\n')
      .map((line) => paint('faint', `| ${line}`)) ?? [];
  return `${heading}\n${[...program, ...account(result).map(visible)].map((line) => `    ${line}\n`).join('')}`;
}

export function writeSummary(results: readonly TrialResult[]): void {
  const differing = results.filter(({ agrees }) => !agrees);
  write(
    `\n${results.length - differing.length} of ${counted(results.length, 'program')} agree; ${differing.length} differ.\n`,
  );
  for (const [basis, heading] of [
    ['description', 'Against the original description'],
    ['ruling', "Against Unroll's rulings only"],
  ]) {
    const rules = new Set(differing.filter((result) => result.basis === basis).map(({ rule }) => rule));
    if (rules.size > 0) write(`${heading}: ${[...rules].join(', ')}\n`);
  }
}
