import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Range } from '../core/syntax';
import type { Fields } from './fields';
import type { Files } from './platform';

/** How the client counts and names things, and what it can take. */
export class Client {
  readonly takesProgress: boolean;
  readonly takesInvalidated: boolean;
  private readonly lineShift: number;
  private readonly columnShift: number;
  private readonly usesUris: boolean;

  constructor(
    initialize: Fields<DebugProtocol.InitializeRequestArguments>,
    private readonly files: Files,
  ) {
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
    const { files } = this;
    const path = this.usesUris ? files.uriOf(spelling) : files.localPath(spelling);
    return { name: files.labelOf(spelling).replace(/^.*[\\/:]/, ''), path };
  }
}
