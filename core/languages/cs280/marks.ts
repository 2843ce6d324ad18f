import { distinctMatches, withoutProse } from '../marks';

export const OPENING =
  /^(?=[^]*\b(?:print|println|repeat)\b)(?=[^]*(?:;|\bprintln\s|\bbegin\b))[\s;]*(?:\(?\w+\s*=|print(?:ln)?\b.*;|println\b|repeat\b.{0,200}\sbegin\b)/;

export function marks(text: string): number {
  const code = withoutProse(text);
  if (code.includes(':=')) return distinctMatches(code, /\bprintln\b(?!\s*:=)/g);
  const statements = distinctMatches(code, /\bprintln\b|(?<=(?:^|;|\bbegin)\s{0,20})(?:print|repeat)\b/gm);
  const assigns = /(?:^|;)\s{0,20}[A-Za-z]\w{0,100}\s{0,20}=(?!=)/m.test(code) ? 1 : 0;
  if (statements + assigns > 0) return statements + assigns + (code.includes(';') ? 1 : 0);
  // Empty statements alone are a program too.
  return /^[\s;]*;\s*$/.test(code) ? 1 : 0;
}
