// The language server. Loading this module starts it, on standard input and output.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createConnection } from 'vscode-languageserver/node';
import { clock } from '../host/clock';
import { fitLimitsToNode } from '../host/heap';
import { readLanguageFile } from '../host/language-file';
import { serve } from './service';

fitLimitsToNode();
serve(createConnection(process.stdin, process.stdout), {
  clock,
  readLanguageFile,
  resolve: (path, root) => resolve(root?.startsWith('file:') ? fileURLToPath(root) : '.', path),
});
