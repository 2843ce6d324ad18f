import type { JSX } from 'preact';
import { counted, grouped, inReadingOrder } from '../core/syntax';
import type { Picture } from '../core/views';
import type { ControlProps } from './controls';
import { InputForm } from './input-form';

/** Stands in for the coming rewrite while the editor's text is not the one that is running. */
export const EditedCard = ({ refusal }: { refusal?: string }): JSX.Element => (
  <div class={`rule edited ${refusal === undefined ? '' : 'refused'}`}>
    <div role="status" aria-atomic="true">
      <p class="rewrite">
        <span class="rule-name">{refusal === undefined ? 'edited' : 'edited, with an error'}</span>
      </p>
      <p class="sentence">{refusal ?? 'Save or step, to go on from this point with the new text.'}</p>
    </div>
  </div>
);

/** Stands in for the coming step while a long move is under way. `proof` says that a loop in it never ends. */
export const RunningCard = ({ reached, proof }: { reached?: number; proof?: string }): JSX.Element => (
  <div class="rule running">
    <div role="status">
      <p class="rewrite">
        <span class="rule-name">running</span>
        <span aria-hidden="true">{reached !== undefined && `at step ${grouped(reached)}`}</span>
      </p>
      <p class="sentence">
        Pause or Escape stops it.{' '}
        {inReadingOrder(proof ?? 'A loop whose values keep changing cannot be proved endless.')}
      </p>
    </div>
  </div>
);

export const RevealButton = ({ backend }: Pick<ControlProps, 'backend'>): JSX.Element => (
  <button class="reveal" title="Show the result (R)" onClick={() => backend.reveal()}>
    Show
  </button>
);

interface HeadlineProps {
  readonly tag: string;
  readonly subject?: string;
  readonly result?: string;
}

/** A step's name, and what it turns into what. */
export const Headline = ({ tag, subject, result }: HeadlineProps): JSX.Element => (
  <p class="rewrite">
    <span class="rule-name">{tag}</span> {subject && <code class="redex">{inReadingOrder(subject)}</code>}
    {result !== undefined && (
      <>
        <span class="arrow" aria-label="becomes" role="img">
          {' '}
          →{' '}
        </span>
        <code class="result">{inReadingOrder(result)}</code>
      </>
    )}
  </p>
);

export interface Verdict {
  readonly tag: string;
  readonly result?: string;
  readonly sentence: string;
}

/** What may be said of the coming rewrite. */
export function verdictOn({ coming, step }: Picture, hidden: boolean): Verdict {
  if (!coming) return { tag: 'finished', sentence: `Nothing is left to rewrite, after ${counted(step, 'step')}.` };
  if (hidden) return { tag: 'which rule?', result: '?', sentence: 'What does it become?' };
  if (coming.error !== undefined) return { tag: 'error', sentence: `Line ${coming.line}: ${coming.error}` };
  const { rule = 'read', result, sentence = `Line ${coming.line} is waiting for input.` } = coming;
  return { tag: rule, result, sentence };
}

/** The coming rewrite: its rule, what it turns into what, and why. */
export function RuleCard({ backend, scene: { picture, hidden }, moves }: ControlProps<Picture>): JSX.Element {
  const { coming, news, step } = picture;
  const { tag, result, sentence } = verdictOn(picture, hidden);
  const proved = moves.extent?.endless;
  const endless = picture.endless ?? (proved && step >= proved.step ? proved.proof : undefined);

  return (
    <div class="rule">
      <div role="status" aria-atomic="true">
        <Headline tag={tag} subject={coming?.redex} result={result} />
        <p class="sentence">{inReadingOrder(moves.refusal ?? sentence)}</p>
        {endless !== undefined && <p class="endless">{inReadingOrder(endless)}</p>}
        {news !== undefined && <p class="news">{news}</p>}
      </div>
      {hidden && <RevealButton backend={backend} />}
      <InputForm moves={moves} picture={picture} />
    </div>
  );
}
