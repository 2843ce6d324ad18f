// How an editor indents the dialect. The indented one cannot share these rules, since its `end` is a statement.
import type { Indentation } from '../../../machine/language';

/** A section's keyword alone on its line shows the dialect before the first `begin` is typed. */
const SIGN = /^[ \t]{0,80}(?:begin|variables|constants)[ \t]{0,80}(?:$|\{|\(\*)/im;
const OWN_BEGIN = /^define[ \t]{1,80}begin\b/im;

/** An owner indents the next line only so that its `begin` comes back under it. */
const RULES: Indentation = {
  increase:
    /^\s*(?:(?:define|if|elsif|else|while|repeat|for)\b|(?:[Bb]egin|BEGIN|variables|constants)\s*(?:$|\{|\(\*))/,
  decrease: /^\s*(?:[Ee]nd|END|[Bb]egin|BEGIN|variables|constants)\s*(?:$|\{|\(\*)/,
};

export const olderIndentation = (text: string): Indentation | undefined =>
  SIGN.test(text) && !OWN_BEGIN.test(text) ? RULES : undefined;
