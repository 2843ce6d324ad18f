import { languageOfPath } from '../../core/languages';
import { Fault, quoted, withHint } from '../../core/syntax';
import type { Example, PlaygroundData } from '../../core/views';
import { PageWindow } from '../page-window';
import { download, onFileDropped, textOfFile } from './files';
import type { Languages, Offer } from './languages';
import { linkText, readLink } from './link';
import { Shelf } from './shelf';
import type { Kept } from './storage';
import { isFramed, TabMemory } from './tab-memory';
import { isSameProgram, type Work, workOf } from './work';
import { Workspace } from './workspace';

export interface Notice {
  readonly text: string;
  readonly isWarning?: boolean;
  readonly action?: { readonly label: string; readonly act: () => void };
  /** A link for the user to copy. */
  readonly link?: string;
}

/** Which program is in the editor, how another gets there, and how none is lost. */
export class Playground {
  readonly window: PageWindow;
  readonly workspace: Workspace;
  readonly shelf = new Shelf();
  notice?: Notice;
  /** Where there is room for only one of the two. */
  front: 'editor' | 'view' = 'editor';
  /** The address that was last copied. */
  copied?: string;
  private readonly tab = new TabMemory();
  private hasWarnedOfStorage = false;

  constructor(
    readonly data: PlaygroundData,
    readonly languages: Languages,
    private readonly draw: () => void,
  ) {
    this.window = new PageWindow({
      draw,
      address: () => linkText(this.workspace.work),
      follow: (hash) => this.followLink(hash),
      written: () => this.shelf.isEditing && this.keep(),
    });
    this.workspace = new Workspace({
      changed: draw,
      present: (on) => this.window.present(on),
      moving: () => (this.front = 'view'),
      edited: (isNewText) => this.noteEdit(isNewText),
      refused: (text) => this.tell({ text, isWarning: true }),
    });
  }

  /** The example that is in the editor, if that has not been changed. */
  get example(): Example | undefined {
    const { work } = this.workspace;
    return this.data.examples.find((example) => isSameProgram(example, work));
  }

  /** Those that are not in the editor. */
  get earlierWorks(): Kept[] {
    const { work } = this.workspace;
    return this.shelf.works.filter((each) => !isSameProgram(each, work));
  }

  start(): void {
    const { work, notice } = this.linked(location.hash);
    const left = this.tab.recall();
    const latest = this.shelf.works.at(0);
    if (left) {
      const isChanged = isFramed && readLink(location.hash).text !== undefined && !isSameProgram(left, work);
      const action = { label: 'Start again', act: () => this.replaceBy(work) };
      this.open(left, isChanged ? { text: 'This is the program as you left it.', action } : undefined);
    } else if (location.hash.length <= 1 && latest) this.open(latest);
    else
      this.open(
        work,
        latest && !this.shelf.works.some((each) => isSameProgram(each, work))
          ? this.withWayBack(latest, notice)
          : notice,
      );

    onFileDropped((file) => void this.openFile(file));
    window.addEventListener('pagehide', () => this.leave());
    // A phone may end a hidden page without a word.
    document.addEventListener('visibilitychange', () => this.workspace.settle());
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.draw();
  }

  show(front: Playground['front']): void {
    this.front = front;
    this.draw();
  }

  /** What it replaces can be had back. */
  replaceBy(work: Work, notice?: Notice): void {
    this.workspace.settle();
    const before = this.workspace.work;
    const isWorthKeeping = before.text.trim() !== '' && !this.example && !isSameProgram(before, work);
    if (this.shelf.isEditing) this.keep();
    if (isWorthKeeping) this.shelf.setAside(before);
    this.open(work, isWorthKeeping ? this.withWayBack(before, notice) : notice);
  }

  startNew(): void {
    this.replaceBy(workOf({ language: this.workspace.offer.key, text: '' }));
    this.workspace.editor.focus();
  }

  /** An example gives way to one in that language. The user's own text stays. */
  chooseLanguage(offer: Offer): void {
    this.workspace.settle();
    if (this.example) return this.replaceBy(this.firstWorkIn(offer));
    this.notice = undefined;
    this.workspace.setLanguage(offer);
    if (this.shelf.isEditing) this.keep();
  }

  async openFile(file: File): Promise<void> {
    try {
      const text = await textOfFile(file);
      const { key } = this.languages.ofFile(file.name, text, this.workspace.offer);
      this.replaceBy(workOf({ language: key, text, name: file.name }));
      this.keep();
    } catch (thrown) {
      const reason = thrown instanceof Fault ? withHint(thrown) : 'It could not be read.';
      this.tell({ text: `${quoted(file.name)} was not opened. ${reason}`, isWarning: true });
    }
  }

  save(): void {
    this.workspace.settle();
    const { work, offer } = this.workspace;
    const { name = 'program', text } = work;
    const suits = languageOfPath(name, [offer.language]) !== undefined || /\.txt$/i.test(name);
    download(suits ? name : name.replace(/(?:\.[^.]*)?$/, () => offer.language.extension), text);
  }

  async copyLink(): Promise<void> {
    this.workspace.settle();
    // A run that is on its way has no step to link to.
    if (this.workspace.program.scene.running) this.workspace.program.pause();
    const hash = linkText(this.workspace.work);
    const link = new URL(hash, location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      this.copied = hash;
      this.draw();
    } catch {
      this.tell({ text: 'This page may not use the clipboard. Copy the link from here:', link });
    }
  }

  private get usualOffer(): Offer {
    return this.languages.named(this.data.language) ?? this.languages.offers[0];
  }

  private firstWorkIn({ key }: Offer): Work {
    return workOf(this.data.examples.find(({ language }) => language === key) ?? { language: key, text: '' });
  }

  private open(work: Work, notice?: Notice): void {
    const { languages } = this;
    const offer = languages.named(work.language) ?? languages.ofText(work.text, this.usualOffer);
    const isUnderWay = work.place.step > 0 || (work.place.phase ?? 'run') !== 'run';
    this.front = isUnderWay ? 'view' : 'editor';
    this.notice = notice;
    this.shelf.takeUp(work);
    this.workspace.open(work, offer);
  }

  private withWayBack(work: Work, notice?: Notice): Notice {
    const text = [notice?.text, 'The program that you had before is kept.'].filter(Boolean).join(' ');
    return { ...notice, text, action: { label: 'Go back to it', act: () => this.replaceBy(work) } };
  }

  /** Without a program, an address stands for the first example. */
  private linked(hash: string): { work: Work; notice?: Notice } {
    const { language, text, place, breakpoints, damage } = readLink(hash);
    const named = language === undefined ? undefined : this.languages.named(language);
    const offer = named ?? (text === undefined ? this.usualOffer : this.languages.ofText(text, this.usualOffer));
    const unknown = language !== undefined && !named;
    const sentences = [
      ...damage,
      ...(unknown ? [`This playground has no language ${quoted(language)}, so it has taken ${offer.label}.`] : []),
    ];
    const program = text === undefined ? this.firstWorkIn(offer) : { language: offer.key, text };
    const isStandIn = text === undefined && damage.length > 0;
    return {
      work: isStandIn ? workOf(program) : { ...program, place, breakpoints },
      notice: sentences.length > 0 ? { text: sentences.join(' '), isWarning: true } : undefined,
    };
  }

  private followLink(hash: string): void {
    this.workspace.settle();
    this.tab.follow(hash);
    const { work, notice } = this.linked(hash);
    const { language, text } = readLink(hash);
    const isPlaceAlone = language === undefined && text === undefined;
    if (!isPlaceAlone && !isSameProgram(work, this.workspace.work)) return this.replaceBy(work, notice);
    this.notice = notice;
    if (isPlaceAlone && notice) this.draw();
    else this.workspace.goTo(work.place, work.breakpoints);
  }

  private noteEdit(isNewText: boolean): void {
    const { workspace, shelf } = this;
    const { offer, work } = workspace;
    if (isNewText) shelf.branch();
    const recognised = isNewText && work.text.trim() !== '' ? this.languages.ofText(work.text, offer) : offer;
    if (recognised !== offer) {
      const action = { label: `Keep ${offer.label}`, act: () => this.chooseLanguage(offer) };
      this.notice = { text: `This looks like ${recognised.label}, which is now the language.`, action };
      workspace.setLanguage(recognised);
    }
    this.keep();
  }

  private keep(): void {
    const { work } = this.workspace;
    if (work.text.trim() === '') return this.shelf.branch();
    if (this.shelf.keep(work) || this.hasWarnedOfStorage) return;
    this.hasWarnedOfStorage = true;
    this.notice ??= { text: 'The browser does not let this page store your work. To keep it, use Save or Copy link.' };
  }

  private leave(): void {
    this.workspace.settle();
    if (this.shelf.isEditing) this.keep();
    this.tab.leave(this.workspace.work);
  }
}
