import { jsonLine } from './json-line';
import type { TraceFormat } from './trace-format';

export const jsonFormat = (): TraceFormat => ({
  room: { redex: {}, result: {}, program: {} },
  begin: () => '',
  row: jsonLine,
  end: () => '',
});
