import { chosen } from '../common';
import type { Suite } from '../sample';
import { samples } from './run';
import { parses, scans } from './syntax';
import { define, start, withOlderStatement, withStatement } from './text';

const NAMES = 'variables qa, qb : integer';

export const shank: Suite = {
  id: 'shank',
  language: 'shank',
  result: 'output',
  samples: { scan: scans, parse: parses, run: samples },
  probe: ({ expression }) => `${start(`Write ${expression}`)}\n`,
  longProbe: (first, second) =>
    `${start(NAMES, `qa := ${first.expression}`, 'Write qa', `qb := ${second.expression}`, 'Write qb')}\n`,
  silent: [
    start(NAMES, 'qa := 3', 'qb := qa + 4 * 2'),
    start(
      NAMES,
      'qa := 1',
      'if qa < 2 then',
      '    qb := 1',
      'while qa < 2',
      '    qa := 2',
      'for qa from 1 to 2',
      '    qb := 1',
    ),
    define('qf(var qa : integer)', 'qa := 1') + start(NAMES, 'qf var qb'),
  ].map((text) => `${text}\n`),
  mistake: `${start('Write 1 + + + )')}\n`,
  lessons: [
    'qa := 4217 + qb - 5309\nqc := qd\n',
    'qa := qb\n    qc := qd\nqe := qf\n',
    'qa := 4217 * ( qb / 5309 ) - qc [ qd ] mod qe\n',
    'qa < qb <= qc = qd >= qe > qf <> qg , qh ; qi : qj\n',
    'qa := 2.5 + qb\n',
    'qa := "qs" + qb\n',
    "qa := 'q' + qb\n",
    'define qa var qb if qc then qd elsif qe else qf while qg repeat qh until qi for qj from qk to ql\n',
    'variables qa constants qb not qc and qd or qe\n',
  ],
  freeWords:
    /^(?:true|false|array|of|integer|real|boolean|character|string|write|read|left|right|substring|squareroot|getrandom|integertoreal|realtointeger|start|begin|end)$/i,
  opened: (text, { expression }) => withStatement(text, `Write ${expression}`, 'first'),
  closed: (text, { expression }) => withStatement(text, `Write ${expression}`, 'last'),
};

const older = (...lines: string[]): string => ['define start()', ...lines, 'end', ''].join('\n');

/** The older dialect has no programs of its own. This only lets a user's programs in it be compared. */
export const olderShank: Suite = {
  ...shank,
  id: 'shank-older',
  samples: {
    scan: [],
    parse: [],
    run: chosen(samples, 'capitals', 'clean-end', 'whole-numbers').map((sample) => ({
      ...sample,
      text: older('begin', 'Write 7'),
    })),
  },
  probe: ({ expression }) => older('begin', `Write ${expression}`),
  longProbe: (first, second) =>
    older(
      ...['variables', 'qa, qb : integer', 'begin'],
      ...[`qa := ${first.expression}`, 'Write qa', `qb := ${second.expression}`, 'Write qb'],
    ),
  silent: [older('variables', 'qa, qb : integer', 'begin', 'qa := 3', 'qb := qa + 4 * 2')],
  mistake: older('begin', 'Write 1 + + + )'),
  opened: (text, { expression }) => withOlderStatement(text, `Write ${expression}`, 'first'),
  closed: (text, { expression }) => withOlderStatement(text, `Write ${expression}`, 'last'),
};
