// The course has a new language each term.
import type { Remark } from '../../machine/language';
import { withoutProse } from '../marks';

/** No course program is longer, and its signs come early. */
const LOOKED_AT = 20_000;

/** Terms whose language is like Pascal, Fortran or Ada. */
const HEADER =
  /^(?:\s|\{[^}]*\}|\(\*(?:[^*]|\*(?!\)))*\*\)|(?:!|--).*[\r\n])*(?:program[ \t]+\w+[ \t]*[;\r\n]|procedure[ \t]+\w+\s+is\b)/i;

/** Statements of the terms whose language is like this one. */
const STATEMENTS = [
  /(?:^|;|\bbegin)[ \t]{0,40}(?:let|set)[ \t]+[A-Za-z]\w*[ \t]+[\w("!-][^=;\r\n]{0,200};/m,
  /(?:^|;)[ \t]{0,40}(?:if|loop)\s[^;]{1,200}\s(?:begin|then)\s[^;]{1,200};/m,
  /(?:^|;)[ \t]{0,40}print\b[^;\r\n]{0,200}(?:[<>!]|==|&&|\|\|)[^;\r\n]{0,200};/m,
];

/** What those terms lack, and most other languages have. */
const PUNCTUATION = /[{}[\]$:]/;

/** Terms whose language is like Perl. */
const WITH_SIGILS = /^\s*[$@][A-Za-z_]\w*[ \t]*=[^;\r\n]*;|\bwriteln[ \t]{0,9}\([^;]{0,200}[$@]\w/;

/** Words that belong to languages of other courses. */
const ELSEWHERE = /\b(?:endif|endwhile|fi|define|elsif)\b/i;

export function otherTerm(text: string): Remark | undefined {
  const code = withoutProse(text.slice(0, LOOKED_AT));
  if (ELSEWHERE.test(code)) return undefined;
  const headed = HEADER.test(code) && /\b(?:begin|end)\b/i.test(code);
  const alike = !PUNCTUATION.test(code) && STATEMENTS.some((pattern) => pattern.test(code));
  if (!headed && !alike && !WITH_SIGILS.test(code)) return undefined;
  return {
    message: "This may be another term's CS 280: Unroll knows the language of Spring 2020.",
    hint: 'Another term needs a language file of its own: see docs/language-tutorial.md, and those in examples/languages.',
  };
}
