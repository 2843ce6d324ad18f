import { LIMITS } from './limits';
import { Fault } from './fault';
import { documentFormat } from './pasted-text';

// Bytes 0x80 to 0x9f. Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses the curly quotes.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) =>
    byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte,
  );
  return new TextDecoder('utf-16le').decode(units);
}

/** UTF-16 after such a BOM, else UTF-8, else Windows-1252. The BOM is dropped. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}

export const sourceTooLarge = (): Fault =>
  new Fault(
    'source-too-large',
    `The file is larger than the limit of ${LIMITS.sourceBytes / 2 ** 20} MiB.`,
    'Check that it is the program, and not its output.',
  );

const BINARY = { message: 'This is a binary file, not text.', hint: 'Save the program as plain text, in UTF-8.' };

export function decodeSource(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.sourceBytes) throw sourceTooLarge();
  const text = decodeText(bytes);
  if (text.includes('\0') || text.startsWith('%PDF-')) {
    const { message, hint } = documentFormat(text) ?? BINARY;
    throw new Fault('binary-file', message, hint);
  }
  return text;
}
