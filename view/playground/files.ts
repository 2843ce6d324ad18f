// Opening a file, and saving one.
import { decodeSource, LIMITS, sourceTooLarge, tooLongForPlayground, withUnixLineEnds } from '../../core/syntax';

/** Throws a `Fault` if it is no text, or too long. */
export async function textOfFile(file: File): Promise<string> {
  if (file.size > LIMITS.sourceBytes) throw sourceTooLarge();
  const text = withUnixLineEnds(decodeSource(new Uint8Array(await file.arrayBuffer())));
  if (text.length > LIMITS.playgroundCharacters) throw tooLongForPlayground();
  return text;
}

export function download(name: string, text: string): void {
  const link = document.createElement('a');
  // As plain text, some browsers would add .txt to its name.
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  // Safari reads it only after its user has agreed.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A browser would leave the page for a file that is dropped on it. */
export function onFileDropped(open: (file: File) => void): void {
  window.addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  window.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}
