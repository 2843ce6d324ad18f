import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Cell } from '../core/views';
import type { Backend, Scene } from './backend';
import { Controls } from './controls';
import { Memory } from './memory';
import { useMoves } from './moves';
import { ProgramText } from './program-text';
import { EditedCard, RuleCard } from './rule-card';
import { TraceTable } from './trace-table';
import { TreeDrawing } from './tree-drawing';
import { type Question, WhyPanel } from './why-panel';
import './view.css';

interface AppProps {
  readonly backend: Backend;
  readonly scene: Scene;
  /** On a page, which has no editor beside it. */
  readonly source?: ComponentChildren;
}

const Section = ({
  name,
  title,
  children,
}: {
  name: string;
  title: string;
  children: ComponentChildren;
}): JSX.Element => (
  <section class={`area-${name}`} aria-label={title}>
    <h2>{title}</h2>
    {children}
  </section>
);

export function App({ backend, scene, source }: AppProps): JSX.Element {
  const { picture } = scene;
  const moves = useMoves(backend, scene);
  const [question, setQuestion] = useState<Question>();
  const ask = ({ name, place }: Cell, step: number): void =>
    setQuestion(place === undefined ? undefined : { name, place, step, future: picture.future });

  return (
    <main class={scene.running || scene.edited ? 'stale' : ''}>
      <header>
        <Controls backend={backend} scene={scene} moves={moves} />
        {scene.edited ? <EditedCard {...scene.edited} /> : <RuleCard backend={backend} scene={scene} moves={moves} />}
      </header>
      <div class="columns">
        <div class="column">
          <Section name="text" title="Remaining program">
            <ProgramText picture={picture} />
          </Section>
          <Section name="memory" title="Memory">
            <Memory picture={picture} ask={(cell) => ask(cell, picture.step)} />
          </Section>
          {question?.future === picture.future && !scene.edited && (
            <WhyPanel
              key={`${question.place} ${question.step}`}
              backend={backend}
              question={question}
              goTo={moves.goTo}
              close={() => setQuestion(undefined)}
            />
          )}
          {picture.output !== '' && (
            <Section name="output" title="Output">
              <div class="output scroll" tabIndex={0}>
                <pre class="code">{picture.output}</pre>
              </div>
            </Section>
          )}
          {source && (
            <Section name="source" title="Source">
              {source}
            </Section>
          )}
        </div>
        <div class="column">
          <TreeDrawing backend={backend} picture={picture} />
          <TraceTable backend={backend} scene={scene} goTo={moves.goTo} ask={ask} />
        </div>
      </div>
    </main>
  );
}
