// Where bytes become text.
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { utf8toString } from '@exodus/bytes/utf8.js';
import { Fault } from './fault';
import { LIMITS } from './limits';
import { documentFormat } from './pasted-text';
import { grouped } from './text';

function isUtf8(bytes: Uint8Array): boolean {
  try {
    utf8toString(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A BOM decides, and is dropped. Without one or a known encoding, the bytes are UTF-8, or else Windows-1252. */
export const decodeText = (bytes: Uint8Array, encoding?: string | null): string =>
  legacyHookDecode(bytes, encoding ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'));

export const sourceTooLarge = (): Fault =>
  new Fault(
    'source-too-large',
    `The file is larger than the limit of ${LIMITS.sourceBytes / 2 ** 20} MiB.`,
    'Check that it is the program, and not its output.',
  );

export const tooLongForPlayground = (): Fault =>
  new Fault(
    'source-too-large',
    `A program in the playground can have at most ${grouped(LIMITS.playgroundCharacters)} characters.`,
    'The extension and the command take longer ones.',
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
