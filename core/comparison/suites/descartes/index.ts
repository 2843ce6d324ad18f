import { withAdditions } from '../common';
import type { Suite } from '../sample';
import { samples } from './run';
import { parses, scans } from './syntax';

const withLast = (text: string, statements: string): string =>
  withAdditions(text, 'descartes', ({ kind }, next) => {
    const isLast = next ? next.kind === '.' : kind !== '.';
    return isLast ? `${kind === ';' ? '' : ';'} ${statements} ` : '';
  });

export const descartes: Suite = {
  id: 'descartes',
  language: 'descartes',
  result: 'labelled',
  samples: { scan: scans, parse: parses, run: samples },
  probe: ({ name, expression }) => `${name} := ${expression}; PRINT ${name} .\n`,
  longProbe: (first, second) => `QA := ${first.expression};\nPRINT QA;\nQB := ${second.expression};\nPRINT QB .\n`,
  silent: [
    'QA := 3; QB := QA + 4 * 2 .\n',
    'IF 1 < 2 THEN QA := 1 FI; IF 2 < 1 THEN QA := 1 ELSE QA := 2 FI .\n',
    'LOOP QL: QA := 1; BREAK REPEAT .\n',
  ],
  mistake: 'QA := := 1 .\n',
  lessons: [
    'QA := 4217 + QB - 5309 .\n',
    'QA := 4217 * ( QB / 5309 ) ; QC := 2.5 + QD .\n',
    'QA := QB < QC ; QA := QB <= QC ; QA := QB = QC ; QA := QB >= QC ; QA := QB > QC ; QA := QB <> QC .\n',
    'LOOP QA : READ QB , QC ; IF QD AND QE OR QF THEN BREAK QA ELSE PRINT QB FI ; QG := 4217 REPEAT ; QH := 5309 .\n',
  ],
  // The variable is changed once it is printed, so that a symbol table does not show the value again.
  opened: (text, { name, expression }) => `${name} := ${expression}; PRINT ${name}; ${name} := 0; ${text}`,
  closed: (text, { name, expression }) => withLast(text, `${name} := ${expression}; PRINT ${name}`),
  printing: (text, names) => withLast(text, names.map((name) => `PRINT ${name}`).join('; ')),
};
