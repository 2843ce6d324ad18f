import { checkText, languageOfPath } from '../../core/languages';
import { Fault, quoted, withHint } from '../../core/syntax';
import type { Example } from '../../core/views';
import { PageWindow } from '../page-window';
import type { Catalogue } from './catalogue';
import { download, onFileDropped, textOfFile } from './files';
import type { Offer } from './languages';
import { linkText } from './link';
import type { Notice } from './notice';
import { Shelf } from './shelf';
import type { Kept } from './storage';
import { isFramed, TabMemory } from './tab-memory';
import { isSameProgram, type Work, workOf } from './work';
import { Workspace } from './workspace';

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
  /** The work in its own language, while one that it does not fit is chosen. That may be meant for the next program. */
  private misread?: Work;

  constructor(
    readonly catalogue: Catalogue,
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
    return this.catalogue.examples.find((example) => isSameProgram(example, work));
  }

  /** Those that are not in the editor. */
  get earlierWorks(): Kept[] {
    const work = this.ownWork;
    return this.shelf.works.filter((each) => !isSameProgram(each, work));
  }

  private get ownWork(): Work {
    return this.misread ?? this.workspace.work;
  }

  start(): void {
    const { work, notice } = this.catalogue.linked(location.hash);
    const { works } = this.shelf;
    const isOnShelf = (wanted: Work): boolean => works.some((each) => isSameProgram(each, wanted));
    const left = this.tab.recall();
    const latest = works.at(0);
    if (left && (!isFramed || isSameProgram(left, work))) this.open(left);
    else if (left && isOnShelf(left)) {
      const action = { label: 'Start again', act: () => this.replaceBy(work) };
      this.open(left, { text: 'This is the program as you left it.', action });
    } else if (latest && location.hash === '') this.open(latest);
    else this.open(work, latest && !isOnShelf(work) ? this.withWayBack(latest, notice) : notice);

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
    const before = this.ownWork;
    const isWorthKeeping = before.text.trim() !== '' && !this.example;
    if (this.shelf.isEditing) this.keep();
    if (isWorthKeeping) this.shelf.setAside(before);
    // One who looks through the examples is still offered the way back.
    const kept = isWorthKeeping ? before : this.notice?.kept;
    this.open(work, kept && !isSameProgram(kept, work) ? this.withWayBack(kept, notice) : notice);
  }

  startNew(): void {
    this.replaceBy(workOf({ language: this.workspace.offer.key, text: '' }));
    this.workspace.editor.focus();
  }

  /** An example gives way to one in that language. The user's own text stays. */
  chooseLanguage(offer: Offer): void {
    this.workspace.settle();
    if (this.example) return this.replaceBy(this.catalogue.firstWorkIn(offer));
    const { workspace, ownWork } = this;
    const own = this.catalogue.offerFor(ownWork.language, ownWork.text);
    const problemsIn = ({ language }: Offer): number => checkText(ownWork.text, { language }).diagnostics.length;
    this.misread = ownWork.text.trim() !== '' && problemsIn(offer) > problemsIn(own) ? ownWork : undefined;
    workspace.setLanguage(offer);
    if (this.shelf.isEditing) this.keep();
    const text = `This program was written in ${own.label}. To start one in ${offer.label}, press New.`;
    this.tell(this.misread && { text, action: { label: `Back to ${own.label}`, act: () => this.open(ownWork) } });
  }

  forget(work: Work): void {
    this.shelf.forget(work);
    if (this.notice?.kept && isSameProgram(this.notice.kept, work)) this.tell(undefined);
  }

  /** The program in the editor goes too. */
  forgetAll(): void {
    this.workspace.settle();
    this.shelf.forgetAll();
    this.tab.forgetAll();
    this.open(this.catalogue.firstWorkIn(this.workspace.offer), { text: 'All your work here has been deleted.' });
  }

  async openFile(file: File): Promise<void> {
    try {
      const text = await textOfFile(file);
      const { key } = this.catalogue.languages.ofFile(file.name, text, this.workspace.offer);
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

  private open(work: Work, notice?: Notice): void {
    const isUnderWay = work.place.step > 0 || (work.place.phase ?? 'run') !== 'run';
    this.front = isUnderWay ? 'view' : 'editor';
    this.notice = notice;
    this.misread = undefined;
    this.shelf.takeUp(work);
    this.workspace.open(work, this.catalogue.offerFor(work.language, work.text));
  }

  private readAs(offer: Offer): void {
    this.notice = undefined;
    this.workspace.setLanguage(offer);
    if (this.shelf.isEditing) this.keep();
  }

  private withWayBack(kept: Work, notice?: Notice): Notice {
    const text = [notice?.text, 'Your earlier program is kept.'].filter(Boolean).join(' ');
    return { ...notice, text, kept, action: { label: 'Go back', act: () => this.replaceBy(kept) } };
  }

  private followLink(hash: string): void {
    this.workspace.settle();
    this.tab.follow(hash);
    const { work, notice, isPlaceAlone } = this.catalogue.linked(hash);
    if (!isPlaceAlone && !isSameProgram(work, this.workspace.work)) return this.replaceBy(work, notice);
    if (isPlaceAlone && notice) return this.tell(notice);
    this.notice = notice;
    this.workspace.goTo(work.place, isPlaceAlone ? this.workspace.work.breakpoints : work.breakpoints);
  }

  private noteEdit(isNewText: boolean): void {
    const { workspace, shelf } = this;
    const { offer, work } = workspace;
    if (this.misread) this.notice = this.misread = undefined;
    if (isNewText) shelf.branch();
    const recognised = isNewText && work.text.trim() !== '' ? this.catalogue.languages.ofText(work.text, offer) : offer;
    if (recognised !== offer) {
      const action = { label: `Keep ${offer.label}`, act: () => this.readAs(offer) };
      this.notice = { text: `This looks like ${recognised.label}, which is now the language.`, action };
      workspace.setLanguage(recognised);
    }
    this.keep();
  }

  private keep(): void {
    const work = this.ownWork;
    if (work.text.trim() === '') return this.shelf.branch();
    if (this.shelf.keep(work) || this.hasWarnedOfStorage) return;
    this.hasWarnedOfStorage = true;
    this.notice ??= { text: 'The browser does not let this page store your work. To keep it, use Save or Copy link.' };
  }

  private leave(): void {
    this.workspace.settle();
    if (this.shelf.isEditing) this.keep();
    this.tab.leave(this.ownWork);
  }
}
