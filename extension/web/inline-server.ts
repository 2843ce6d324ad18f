import type { MessageTransports } from 'vscode-languageclient';
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { clock } from '../../host/browser-clock';
import type { LanguageReader } from '../../host/language-reader';
import { serve } from '../../server/service';

/** Gives the client's end. The server has no worker of its own, since not every host lets an extension start one. */
export function startServer(readLanguageFile: LanguageReader): MessageTransports {
  const { port1: client, port2: server } = new MessageChannel();
  const connection = createConnection(new BrowserMessageReader(server), new BrowserMessageWriter(server));
  // The extension has resolved each path already.
  serve(connection, { clock, readLanguageFile, resolve: (path) => path });
  return { reader: new BrowserMessageReader(client), writer: new BrowserMessageWriter(client) };
}
