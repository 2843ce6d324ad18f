import type { JSX } from 'preact';
import type { Sentence } from '../../core/grammar';
import { inReadingOrder } from '../../core/syntax';
import type { SyntaxPicture } from '../../core/views';
import type { ControlProps } from '../controls';
import { Headline, RevealButton } from '../rule-card';

interface Wording {
  readonly tag: string;
  readonly subject?: string;
  readonly result?: string;
  readonly sentence: Sentence;
}

function wordingOf({ phase, coming, outcome = [] }: SyntaxPicture, hidden: boolean): Wording {
  if (!coming) return { tag: phase === 'scan' ? 'scanned' : 'accepted', sentence: outcome };
  const { action, subject, result, sentence, lookahead = '', production, line } = coming;
  if (hidden && phase === 'scan')
    return { tag: 'which token?', sentence: ['What does the scanner take next, and what kind of token is that?'] };
  if (hidden)
    return { tag: 'which step?', subject, result: '?', sentence: ['The lookahead is ', { code: lookahead }, '.'] };
  if (action === 'error')
    return { tag: action, subject: lookahead || subject, sentence: [`Line ${line}: `, ...sentence] };
  // A line's end or an indentation has no text, and goes by its kind.
  if (action === 'scan') return { tag: 'token', subject, result: result === subject ? undefined : result, sentence };
  return { tag: production === undefined ? action : `${action} ${production}`, subject, result, sentence };
}

/** The coming step of a scan or a parse, and why it is made. */
export function StepCard({ backend, scene: { picture, hidden }, moves }: ControlProps<SyntaxPicture>): JSX.Element {
  const { sentence, ...headline } = wordingOf(picture, hidden);
  const parts = moves.refusal === undefined ? sentence : [moves.refusal];
  return (
    <div class="rule">
      <div role="status" aria-atomic="true">
        <Headline {...headline} />
        <p class="sentence">
          {parts.map((part) =>
            typeof part === 'string' ? inReadingOrder(part) : <code>{inReadingOrder(part.code)}</code>,
          )}
        </p>
        {picture.news !== undefined && <p class="news">{picture.news}</p>}
      </div>
      {hidden && <RevealButton backend={backend} />}
    </div>
  );
}
