import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { EarlierWork, Help } from './dialogs';
import type { Offer } from './languages';
import { linkText } from './link';
import type { Playground } from './playground';
import { workOf } from './work';

interface Props {
  readonly playground: Playground;
}

function LanguageList({ playground }: Props): JSX.Element {
  const { offers } = playground.catalogue.languages;
  const option = ({ key, label }: Offer): JSX.Element => <option value={key}>{label}</option>;
  return (
    <label class="language">
      <span>Language</span>
      <select
        value={playground.workspace.offer.key}
        onChange={({ currentTarget }) => playground.chooseLanguage(offers[currentTarget.selectedIndex])}
      >
        {offers.filter(({ isBuiltIn }) => isBuiltIn).map(option)}
        <optgroup label="From language files">{offers.filter(({ isBuiltIn }) => !isBuiltIn).map(option)}</optgroup>
      </select>
    </label>
  );
}

function ExampleList({ playground, done }: Props & { done: () => void }): JSX.Element {
  const { examples, languages } = playground.catalogue;
  const present = playground.example;
  return (
    <select
      class="examples"
      aria-label="Examples"
      value={present ? examples.indexOf(present) : ''}
      onChange={({ currentTarget }) => (playground.replaceBy(workOf(examples[Number(currentTarget.value)])), done())}
    >
      <option value="" disabled>
        Examples
      </option>
      {languages.offers.map(({ key, label }) => {
        const options = examples.flatMap(({ name, language }, at) =>
          language === key ? <option value={at}>{name}</option> : [],
        );
        return options.length > 0 && <optgroup label={label}>{options}</optgroup>;
      })}
    </select>
  );
}

function FileButtons({ playground, done }: Props & { done: () => void }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key !== 's') return;
      // The browser would save the page.
      event.preventDefault();
      playground.save();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
  const open = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) void playground.openFile(file);
    // Else the same file could not be chosen again.
    input.value = '';
    done();
  };
  return (
    <>
      <button onClick={() => (playground.startNew(), done())}>New</button>
      <button onClick={() => chooser.current?.click()}>Open…</button>
      <input type="file" hidden ref={chooser} onChange={({ currentTarget }) => open(currentTarget)} />
      <button title="Download the program (Ctrl+S)" onClick={() => playground.save()}>
        Save
      </button>
    </>
  );
}

function copiedText({ copied, workspace }: Playground): string | undefined {
  if (copied === undefined || copied !== linkText(workspace.work)) return undefined;
  return location.protocol === 'file:' ? 'Copied. It leads to this file, on this computer.' : 'Copied.';
}

export function Toolbar({ playground, narrow }: Props & { narrow: boolean }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const [dialog, setDialog] = useState<'earlier' | 'help'>();
  const close = (): void => (setDialog(undefined), setOpen(false));
  const tab = (front: Playground['front'], label: string): JSX.Element => (
    <button aria-pressed={playground.front === front} onClick={() => (playground.show(front), setOpen(false))}>
      {label}
    </button>
  );

  return (
    <nav class="toolbar" aria-label="Playground">
      <h1 class={narrow ? 'unseen' : undefined}>Unroll</h1>
      {narrow && (
        <div class="stages fronts" role="group" aria-label="Show">
          {tab('editor', 'Edit')}
          {tab('view', 'Watch')}
        </div>
      )}
      <LanguageList playground={playground} />
      {narrow && (
        <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Menu
        </button>
      )}
      <div class="menu" hidden={narrow && !isOpen}>
        <ExampleList playground={playground} done={close} />
        <FileButtons playground={playground} done={close} />
        <button onClick={() => setDialog('earlier')}>Earlier work…</button>
        <button onClick={() => void playground.copyLink()}>Copy link</button>
        <span class="copied faint" role="status">
          {copiedText(playground)}
        </span>
        <button onClick={() => setDialog('help')}>Help</button>
      </div>
      {dialog === 'earlier' && <EarlierWork playground={playground} closed={close} />}
      {dialog === 'help' && <Help closed={close} />}
    </nav>
  );
}
