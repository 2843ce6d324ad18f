import type { Suite } from '../sample';
import { samples } from './run';
import { parses, scans } from './syntax';

export const cs280: Suite = {
  id: 'cs280',
  language: 'cs280',
  result: 'output',
  samples: { scan: scans, parse: parses, run: samples },
  probe: ({ expression }) => `println ${expression};\n`,
  longProbe: (first, second) => `qa = ${first.expression};\nprintln qa;\nqb = ${second.expression};\nprintln qb;\n`,
  silent: ['qa = 3; qb = qa + 4 * 2;\n', 'repeat 2 begin qa = 1 end;\n'],
  mistake: 'println println;\n',
  lessons: [
    'qa = 4217 + qb - 5309 ;\n',
    'qa = 4217 * ( qb / 5309 ) ; qc = 6113 ;\n',
    'repeat qa begin print qb end ; println qc ;\n',
    'qa = "qs" + qb ;\n',
  ],
  opened: (text, { expression }) => `println ${expression}; ${text}`,
  closed(text, { expression }) {
    // The program's last line may end in a comment.
    return `${text.trimEnd()}${text.includes('//') ? '\n' : ' '}println ${expression};\n`;
  },
};
