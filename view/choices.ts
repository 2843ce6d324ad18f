import { useLayoutEffect, useState } from 'preact/hooks';
import type { Choices, Moment, Picture } from '../core/views';
import type { Backend } from './backend';

export interface Choosing<Shown = Picture> {
  /** The step's picture, with what the reader has unfolded, turned to or picked. */
  readonly picture: Shown;
  readonly choices: Choices;
  readonly choose: (changed: Choices) => void;
}

export function useChoices<Shown extends Moment>(backend: Backend, plain: Shown): Choosing<Shown> {
  const [chosen, setChosen] = useState<{ choices: Choices; epoch?: number }>({ choices: {} });
  const [answer, setAnswer] = useState<Shown>();
  // After a move, the redex is what matters again.
  const choices = chosen.epoch === plain.epoch ? chosen.choices : { ...chosen.choices, call: undefined };
  const isPlain = Object.values(choices).every((choice) => choice === undefined);

  useLayoutEffect(() => {
    if (isPlain) return setAnswer(undefined);
    let wanted = true;
    // If this fails the run has ended, and the plain picture will do.
    void backend
      .ask('picture', choices)
      .catch(() => undefined)
      .then((picture?: Moment) => wanted && setAnswer(picture as Shown | undefined));
    return () => void (wanted = false);
  }, [backend, plain, chosen]);

  return {
    // Until the answer comes the last one stays, so that nothing folds up for a moment.
    picture: isPlain ? plain : (answer ?? plain),
    choices,
    choose: (changed) => setChosen({ choices: { ...choices, ...changed }, epoch: plain.epoch }),
  };
}
