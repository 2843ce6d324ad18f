import { BY_TREE_ALONE } from '../syntax/printer';
import { jsonLine } from './json-line';
import type { TraceFormat } from './trace-format';

export const jsonFormat = (): TraceFormat => ({
  room: { redex: BY_TREE_ALONE, result: BY_TREE_ALONE, program: BY_TREE_ALONE },
  begin: () => '',
  row: jsonLine,
  end: () => '',
});
