// A scan or a parse.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SyntaxPicture, Twig } from '../../core/views';
import { useChoices } from '../choices';
import { type PaneName, PAPER, SYNTAX_LAYOUTS } from '../layouts';
import { useMoves } from '../moves';
import type { Pane, Panes } from '../panes';
import { Shell, type StageProps, useStageScreen } from '../shell';
import { TreeDrawing } from '../tree/drawing';
import { StepCard } from './card';
import { MarkedText } from './marked-text';
import { Stack, TableRow } from './parser-state';
import { TokenTable } from './token-table';

export function SyntaxStage(props: StageProps<SyntaxPicture>): JSX.Element {
  const { backend, scene } = props;
  const { hidden } = scene;
  const screen = useStageScreen(props);
  const moves = useMoves(backend, scene);
  const { picture, ...choosing } = useChoices(backend, scene.picture);
  const [tab, setTab] = useState<PaneName>();

  const treePane = (title: string, tree: Twig, tab = title): Pane => ({
    title,
    tab,
    body: (
      <TreeDrawing
        {...{ ...choosing, backend, tree }}
        name={title}
        epoch={picture.epoch}
        touch={screen.touch}
        onPaper={screen === PAPER}
      />
    ),
  });

  const panes: Panes = {
    text: {
      title: picture.phase === 'scan' ? 'Text' : 'Input',
      body: <MarkedText scene={{ ...scene, picture }} goTo={moves.goTo} />,
    },
  };
  if (picture.phase === 'scan') {
    panes.tokens = { title: 'Tokens', body: <TokenTable picture={picture} goTo={moves.goTo} /> };
  } else if (picture.abstract) {
    panes.derivation = treePane('Derivation tree, with what stays in green', picture.derivation, 'Derivation');
    panes.abstract = treePane('Abstract tree', picture.abstract);
  } else {
    panes.derivation = treePane('Derivation tree', picture.derivation, 'Derivation');
    panes.stack = { title: 'Stack', body: <Stack picture={picture} /> };
    panes.row = { title: 'Table', body: <TableRow picture={picture} hidden={hidden} /> };
  }

  return (
    <Shell
      {...{ ...props, screen, moves, panes }}
      card={<StepCard backend={backend} scene={scene} moves={moves} />}
      columns={SYNTAX_LAYOUTS[screen.layout][picture.phase]}
      chosen={tab}
      choose={setTab}
      marks={[picture.phase]}
    />
  );
}
