import { jsonLine } from '../core/handouts';
import { EXIT_STATUS } from '../core/run';
import { capped, lexicalErrors, visible } from '../core/syntax';
import { checkFile, type FileOptions, report } from './files';
import { write } from './terminal';

export async function tokensCommand(file: string, options: FileOptions): Promise<number> {
  const { analysis, source, language } = await checkFile(file, options);
  const tokens = analysis.tokens.map(({ category, text, start }) => ({
    kind: category,
    text,
    ...source.position(start),
  }));
  if (options.json) write(jsonLine(tokens));
  else
    for (const { kind, text, line, column } of tokens)
      write(`${`${line}:${column}`.padEnd(7)} ${kind.padEnd(7)} ${visible(text)}\n`);
  const errors = capped(lexicalErrors(analysis.tokens, language.lexicon));
  report(errors, file, source);
  return errors.length > 0 ? EXIT_STATUS.rejected : 0;
}
