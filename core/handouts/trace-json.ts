import { BY_TREE_ALONE } from '../syntax/printer';
import { BLANK } from './blanks';
import { jsonLine } from './json-line';
import { type Phrase, phraseText } from './sheets/phrase';
import type { TraceFormat, TraceLayout } from './trace-format';

const text = (phrase: Phrase): string => phraseText(phrase, '', () => BLANK);

export const jsonFormat = ({ blanks, variables }: TraceLayout): TraceFormat => ({
  room: { redex: BY_TREE_ALONE, result: BY_TREE_ALONE, program: BY_TREE_ALONE },
  begin: () => '',
  row({ step, rule, position, redex, result, program, stores, output, table }) {
    // A place in the source tells the redex, and so does the name of what it stores into.
    const hidesRedex = blanks.hides('redex');
    const owned = stores.filter(({ owner }) => owner && !blanks.hides('memory'));
    return jsonLine({
      step,
      rule: text(rule),
      ...(hidesRedex ? { line: BLANK, column: BLANK } : position),
      redex: text(redex),
      result: text(result),
      program: text(program),
      changes: hidesRedex
        ? { [BLANK]: BLANK }
        : Object.fromEntries(stores.map(({ name, value }) => [name, text(value)])),
      owners: owned.length > 0 ? Object.fromEntries(owned.map(({ name, owner }) => [name, owner])) : undefined,
      output: text(output),
      table:
        variables.length > 0
          ? Object.fromEntries(variables.map((name, at) => [name, table[at] ? text(table[at]) : null]))
          : undefined,
    });
  },
  end: () => '',
});
