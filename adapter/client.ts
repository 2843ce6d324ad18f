import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Range } from '../core/syntax/source';
import { realPath } from '../host/files';
import type { Fields } from './fields';

const WINDOWS_PATH = /^[a-z]:[\\/]/i;
const URI = /^[a-z][a-z+.-]+:/i;

/** The path on disk of a path or a `file:` URI. Other URIs, such as `untitled:Untitled-1`, stay as they are. */
export function localPath(spelling: string, folder = '.'): string {
  if (!spelling.startsWith('file:'))
    return URI.test(spelling) || WINDOWS_PATH.test(spelling) ? spelling : resolve(folder, spelling);
  try {
    return fileURLToPath(spelling);
  } catch {
    return spelling;
  }
}

/** The same for every spelling of one file. */
export function identityOf(spelling: string): string {
  const path = realPath(localPath(spelling));
  return WINDOWS_PATH.test(path) ? path.toLowerCase().replaceAll('\\', '/') : path;
}

export const uriOf = (spelling: string): string => (URI.test(spelling) ? spelling : pathToFileURL(spelling).href);

/** How the client counts and names things, and what it can take. */
export class Client {
  readonly takesProgress: boolean;
  readonly takesInvalidated: boolean;
  private readonly lineShift: number;
  private readonly columnShift: number;
  private readonly usesUris: boolean;

  constructor(initialize: Fields) {
    this.lineShift = initialize.flag('linesStartAt1') === false ? 1 : 0;
    this.columnShift = initialize.flag('columnsStartAt1') === false ? 1 : 0;
    this.usesUris = initialize.text('pathFormat') === 'uri';
    this.takesProgress = initialize.flag('supportsProgressReporting') ?? false;
    this.takesInvalidated = initialize.flag('supportsInvalidatedEvent') ?? false;
  }

  lineIn(line: number): number {
    return line + this.lineShift;
  }

  columnIn<T extends number | undefined>(column: T): T {
    return (column === undefined ? undefined : column + this.columnShift) as T;
  }

  position<T extends number | undefined>({ line, column }: { line: number; column?: T }): { line: number; column: T } {
    return { line: line - this.lineShift, column: (column === undefined ? undefined : column - this.columnShift) as T };
  }

  range({ endLine, endColumn, ...start }: Range): Range {
    return { ...this.position(start), endLine: endLine - this.lineShift, endColumn: endColumn - this.columnShift };
  }

  /** It keeps the client's own spelling, so that no second tab opens. */
  source(spelling: string): DebugProtocol.Source {
    const path = localPath(spelling);
    return { name: path.replace(/^.*[\\/:]/, ''), path: this.usesUris ? uriOf(spelling) : path };
  }
}
