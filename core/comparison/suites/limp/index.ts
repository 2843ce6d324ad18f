import { tokensOf } from '../common';
import type { Suite } from '../sample';
import { lexpSamples, limpSamples } from './run';
import { lexpParses, lexpScans, limpParses, limpScans } from './syntax';

export const limp: Suite = {
  id: 'limp',
  language: 'limp',
  result: 'memory',
  samples: { scan: limpScans, parse: limpParses, run: limpSamples },
  probe: ({ name, expression }) => `${name.toLowerCase()} := ${expression}\n`,
  longProbe: (first, second) => `qa := ${first.expression}; qb := ${second.expression}\n`,
  mistake: 'qa := := 1\n',
  lessons: [
    'qa := 4217 + qb - 5309\n',
    'qa := 4217 * ( qb / 5309 ) ; qc := 6113\n',
    'if qa then qb := 4217 else skip endif ; while qc do qd := 5309 endwhile ; qe := 6113\n',
  ],
  closed(text, { name, expression }) {
    const separator = tokensOf(text, 'limp').at(-1)?.kind === ';' ? '' : ';';
    return `${text.trimEnd()}${separator} ${name} := ${expression}\n`;
  },
};

export const lexp: Suite = {
  id: 'lexp',
  language: 'limp',
  result: 'value',
  samples: { scan: lexpScans, parse: lexpParses, run: lexpSamples },
  probe: ({ expression }) => `${expression}\n`,
  mistake: '1 + + 2\n',
  lessons: ['qa + 4217 + qb - 5309\n', '4217 * ( qb / 5309 ) + 6113\n'],
};
