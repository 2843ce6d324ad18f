import type { JSX } from 'preact';
import { isSyntaxPicture } from '../core/views';
import { RunStage } from './run-stage';
import type { StageProps } from './shell';
import { SyntaxStage } from './syntax/stage';
import './styles/view.css';

export function App({ scene, ...props }: StageProps): JSX.Element {
  const { picture } = scene;
  return isSyntaxPicture(picture) ? (
    <SyntaxStage key={picture.phase} {...props} scene={{ ...scene, picture }} />
  ) : (
    <RunStage {...props} scene={{ ...scene, picture }} />
  );
}
