import { decodeSource } from '../core/syntax/decoding';
import { Fault } from '../core/syntax/fault';
import { LIMITS } from '../core/syntax/limits';
import { fileFault } from '../host/files';

/** Standard input, read only as far as some program needs it. Each program of one call is given the same. */
class StandardInput {
  private readonly pieces: string[] = [];
  private chunks?: AsyncIterator<Buffer, undefined>;
  private decoder?: TextDecoder;
  private unfinished = '';
  private length = 0;
  private ended = false;
  private reading?: Promise<void>;

  /** A piece never ends in the middle of a word. Undefined past the end of the input. */
  async piece(at: number): Promise<string | undefined> {
    while (at >= this.pieces.length && !this.ended) {
      this.reading ??= this.readMore().finally(() => (this.reading = undefined));
      await this.reading;
    }
    return this.pieces.at(at);
  }

  /** All of it, or a little more than `limit`. */
  async bytes(limit: number): Promise<Uint8Array> {
    const chunks: Buffer[] = [];
    for (let total = 0, chunk; total <= limit && (chunk = await this.nextChunk()); total += chunk.length)
      chunks.push(chunk);
    this.ended = true;
    return Buffer.concat(chunks);
  }

  async source(): Promise<string> {
    return decodeSource(await this.bytes(LIMITS.sourceBytes));
  }

  /** Lets the process end even though whoever writes to it has not finished. */
  release(): void {
    if (this.chunks) process.stdin.destroy();
  }

  private async nextChunk(): Promise<Buffer | undefined> {
    try {
      this.chunks ??= process.stdin[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
      return (await this.chunks.next()).value;
    } catch (thrown) {
      if (process.stdin.destroyed && (thrown as NodeJS.ErrnoException).code === 'ERR_STREAM_PREMATURE_CLOSE')
        return undefined;
      throw fileFault(thrown, 'unreadable-file');
    }
  }

  private async readMore(): Promise<void> {
    if (this.length > LIMITS.gatheredText) {
      throw new Fault(
        'too-much-input',
        `The input is longer than the limit of ${LIMITS.gatheredText / 2 ** 20} MiB.`,
        'Give the program less.',
      );
    }
    const chunk = await this.nextChunk();
    this.ended = chunk === undefined;
    this.length += chunk?.length ?? 0;
    this.decoder ??= new TextDecoder(chunk?.[0] === 0xff ? 'utf-16le' : chunk?.[0] === 0xfe ? 'utf-16be' : 'utf-8');
    const text = this.decoder.decode(chunk, { stream: !this.ended });
    const cut = this.ended
      ? text.length
      : Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'), text.lastIndexOf(' ')) + 1;
    if (cut > 0 || this.ended) {
      this.pieces.push(this.unfinished + text.slice(0, cut));
      this.unfinished = '';
    }
    this.unfinished += text.slice(cut);
  }
}

export const standardInput = new StandardInput();
