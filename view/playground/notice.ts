import type { Work } from './work';

/** What the playground has to say, until that is dismissed or another program is opened. */
export interface Notice {
  readonly text: string;
  readonly isWarning?: boolean;
  readonly action?: { readonly label: string; readonly act: () => void };
  /** The work that its action goes back to. */
  readonly kept?: Work;
  /** A link for the user to copy. */
  readonly link?: string;
}
