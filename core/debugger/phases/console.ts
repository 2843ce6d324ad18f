// The console of a scan or a parse.
import { Fault } from '../../syntax/fault';
import { quoted } from '../../syntax/text';
import { type Command, commandIn, type CommandReply, HELP, moveCommands, RELOAD, usageTable } from '../commands';
import type { SyntaxPhase } from './phase';
import type { SyntaxDebugger } from './syntax-debugger';

const SHARED: readonly Command<SyntaxDebugger>[] = [
  RELOAD,
  { ...HELP, run: ({ phase }) => ({ text: usageTable(syntaxCommands[phase], ':') }) },
];

export const syntaxCommands: Record<SyntaxPhase, readonly Command<SyntaxDebugger>[]> = {
  scan: [
    ...moveCommands({
      step: 'token',
      next: 'go to the first token of the next line',
      previous: 'go back to the first token of a line',
      out: 'scan all the rest',
    }),
    ...SHARED,
  ],
  parse: [
    ...moveCommands({
      step: 'prediction or match',
      next: 'parse the whole of the symbol on top of the stack',
      previous: 'go back over one whole symbol',
      out: 'go on until the innermost nonterminal is complete',
    }),
    ...SHARED,
  ],
};

export function executeInSyntax(session: SyntaxDebugger, line: string): CommandReply {
  const found = commandIn(line, syntaxCommands[session.phase]);
  if (found) return found.command.run(session, found.argument);
  if (line.trim() === '') return { text: '' };
  throw new Fault(
    'not-running',
    `${quoted(line.trim())} is not a command of the ${session.phase}.`,
    'Memory and expressions exist only in a run. Type :help for what works here.',
  );
}
