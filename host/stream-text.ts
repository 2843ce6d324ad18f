// The text of a stream, as it arrives.
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { decodeText } from '../core/syntax';

const BLANKS = [...Buffer.from(' \r\n')];

/** The offset just past the last blank, or 0. */
function afterLastBlank(bytes: Buffer, encoding: string | null): number {
  const width = encoding?.startsWith('utf-16') ? 2 : 1;
  const unitAt = (at: number): number =>
    encoding === 'utf-16be' ? bytes.readUIntBE(at, width) : bytes.readUIntLE(at, width);
  let end = bytes.length - (bytes.length % width);
  while (end > 0 && !BLANKS.includes(unitAt(end - width))) end -= width;
  return end;
}

/** Each piece but the last ends in a blank, so no word and no character is cut in two. */
export async function* textPieces(chunks: AsyncIterable<Buffer>): AsyncGenerator<string, void> {
  let held: Buffer[] = [];
  // Only the first piece has the BOM, which holds for them all.
  let encoding: string | null | undefined;
  for await (const chunk of chunks) {
    held.push(chunk);
    // A long word is joined only once. In UTF-16, a blank may have begun in the chunk before.
    if (!held.slice(-2).some((part) => BLANKS.some((blank) => part.includes(blank)))) continue;
    const bytes = Buffer.concat(held);
    if (encoding === undefined) encoding = getBOMEncoding(bytes);
    const end = afterLastBlank(bytes, encoding);
    held = [bytes.subarray(end)];
    if (end > 0) yield decodeText(bytes.subarray(0, end), encoding);
  }
  yield decodeText(Buffer.concat(held), encoding);
}
