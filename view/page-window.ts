// What an exported page and the playground both do with their window.

/** Browsers limit how often the address may change. */
const ADDRESS_PAUSE_MS = 350;

export interface WindowUser {
  draw(): void;
  /** The part from `#` on that stands for the present state. Undefined while there is none. */
  address(): string | undefined;
  /** Takes up an address that the user has gone to. */
  follow(hash: string): void;
  written?(hash: string): void;
}

export class PageWindow {
  presenting = false;
  printing = false;
  private addressTimer?: number;
  private followed = location.hash;

  constructor(private readonly user: WindowUser) {
    window.addEventListener('hashchange', () => user.follow((this.followed = location.hash)));
    document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? this.present(false));
    window.addEventListener('beforeprint', () => this.print(true));
    window.addEventListener('afterprint', () => this.print(false));
  }

  present(on: boolean): void {
    this.presenting = on;
    // A frame or a phone may not allow the full screen. The type is large all the same.
    if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
    if (!on && document.fullscreenElement) void document.exitFullscreen();
    this.user.draw();
  }

  /** Brings the address up to date, now or soon. */
  stateChanged(): void {
    if (this.addressTimer === undefined) this.writeAddress();
  }

  private writeAddress(): void {
    this.addressTimer = undefined;
    const hash = this.user.address();
    // An address that has just been typed is followed soon, and must still be there then.
    if (hash === undefined || hash === location.hash || location.hash !== this.followed) return;
    history.replaceState(null, '', new URL(hash, location.href));
    this.followed = location.hash;
    this.user.written?.(location.hash);
    this.addressTimer = window.setTimeout(() => this.writeAddress(), ADDRESS_PAUSE_MS);
  }

  private print(on: boolean): void {
    this.printing = on;
    this.user.draw();
  }
}

/** The data that was written into the page. */
export const pageData = <Data>(): Data => JSON.parse(document.getElementById('program')?.textContent ?? '') as Data;

/** Takes away the notice that the page could not start. */
export const noteStarted = (): void => document.getElementById('not-started')?.remove();
