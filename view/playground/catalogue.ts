import { quoted } from '../../core/syntax';
import type { Example, PlaygroundData } from '../../core/views';
import type { Languages, Offer } from './languages';
import { readLink } from './link';
import type { Notice } from './notice';
import { type Work, workOf } from './work';

export interface Linked {
  readonly work: Work;
  /** Set if something is wrong with the address. */
  readonly notice?: Notice;
  /** Whether it names neither a program nor a language. */
  readonly isPlaceAlone: boolean;
}

/** The languages and examples of one playground, and what an address comes to among them. */
export class Catalogue {
  readonly examples: readonly Example[];
  private readonly usual: Offer;

  constructor(
    { examples, language }: PlaygroundData,
    readonly languages: Languages,
  ) {
    this.examples = examples;
    this.usual = languages.named(language) ?? languages.offers[0];
  }

  /** Without a name that is known here, the text decides. */
  offerFor(name: string | undefined, text: string | undefined): Offer {
    const { languages, usual } = this;
    return languages.named(name ?? '') ?? (text === undefined ? usual : languages.ofText(text, usual));
  }

  /** Its first example, or else an empty text. */
  firstWorkIn({ key }: Offer): Work {
    return workOf(this.examples.find(({ language }) => language === key) ?? { language: key, text: '' });
  }

  /** Without a program, an address stands for an example. */
  linked(hash: string): Linked {
    const { language, text, place, breakpoints, damage } = readLink(hash);
    const offer = this.offerFor(language, text);
    const sentences = [...damage];
    if (language !== undefined && !this.languages.named(language))
      sentences.push(`This playground has no language ${quoted(language)}, so it has taken ${offer.label}.`);
    const notice = sentences.length > 0 ? { text: sentences.join(' '), isWarning: true } : undefined;
    const program = text === undefined ? this.firstWorkIn(offer) : { language: offer.key, text };
    // The place in a program that was lost is none in the example.
    const work = text === undefined && notice ? workOf(program) : { ...program, place, breakpoints };
    return { work, notice, isPlaceAlone: language === undefined && text === undefined };
  }
}
