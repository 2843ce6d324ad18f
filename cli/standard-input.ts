import { Fault, isTooMuchText, textLimit } from '../core/syntax';
import { fileFault } from '../host/file-texts';
import { filesRead } from '../host/files';
import { textPieces } from '../host/stream-text';

async function* withinLimit(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  let length = 0;
  for await (const chunk of chunks) {
    yield chunk;
    length += chunk.length;
    if (isTooMuchText(length)) {
      throw new Fault(
        'too-much-input',
        `The input is longer than the limit of ${textLimit() / 2 ** 20} MiB.`,
        'Give the program less.',
      );
    }
  }
}

/** Standard input, read only as far as it is needed. */
class StandardInput {
  private opened = false;
  private readonly chunks = this.read();
  private readonly unread = textPieces(withinLimit(this.chunks));
  private readonly pieces: Promise<IteratorResult<string, void>>[] = [];

  /** Of the input that each program of one call is given. Ask for them in order. Undefined past the end. */
  async piece(at: number): Promise<string | undefined> {
    const { done, value } = await (this.pieces[at] ??= this.unread.next());
    return done ? undefined : value;
  }

  /** For a single reader. Nothing is kept, so there is no limit. */
  text(): AsyncIterable<string> {
    return textPieces(this.chunks);
  }

  /** All of it, or a little more than `limit`. */
  async bytes(limit: number): Promise<Uint8Array> {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of this.chunks) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > limit) break;
    }
    return Buffer.concat(chunks);
  }

  /** Lets the process end even though whoever writes to it has not finished. */
  release(): void {
    if (this.opened) process.stdin.destroy();
  }

  private async *read(): AsyncGenerator<Buffer, void> {
    this.opened = true;
    filesRead.add(process.stdin.fd);
    try {
      yield* process.stdin;
    } catch (thrown) {
      // That is how `release` ends a read that is under way.
      if ((thrown as NodeJS.ErrnoException).code === 'ERR_STREAM_PREMATURE_CLOSE') return;
      throw fileFault(thrown, 'unreadable-file');
    }
  }
}

export const standardInput = new StandardInput();
