// The languages that a playground offers, and telling which of them a text is in.
import { checkText, defineLanguage, languageOfPath, LANGUAGES, recogniseWithConfidence } from '../../core/languages';
import type { Language } from '../../core/machine';

export interface Offer {
  /** What an address calls it: a built-in language's id, or the name of a language file. */
  readonly key: string;
  readonly label: string;
  readonly language: Language;
  readonly isBuiltIn: boolean;
}

const accepts = ({ language }: Offer, text: string): boolean => !checkText(text, { language }).rejected;

export class Languages {
  readonly offers: Offer[] = LANGUAGES.map((language) => ({
    key: language.id,
    label: language.name,
    language,
    isBuiltIn: true,
  }));

  /** `files` has the name of each language file that is built into the page, and what it exports. */
  constructor(files: readonly (readonly [string, unknown])[]) {
    for (const [key, exported] of files) {
      const { language, mistakes } = defineLanguage(exported);
      if (!language) throw new Error(`${key}: ${mistakes[0].message}`);
      const isTaken = this.offers.some(({ label }) => label === language.name);
      this.offers.push({
        key,
        label: isTaken ? `${language.name} (${key})` : language.name,
        language,
        isBuiltIn: false,
      });
    }
  }

  /** An address only ever picks among those that are here. */
  named(name: string): Offer | undefined {
    const wanted = name.trim().toLowerCase();
    return (
      this.offers.find(({ key }) => key.toLowerCase() === wanted) ??
      this.offers.find(({ language }) => language.id === wanted)
    );
  }

  /** `present` stays, unless the text is clearly in another language. */
  ofText(text: string, present: Offer): Offer {
    if (accepts(present, text)) return present;
    const recognised = recogniseWithConfidence(text);
    const likely = this.offers.find(({ language }) => language === recognised);
    if (likely && accepts(likely, text)) return likely;
    const described = this.offers.find((offer) => !offer.isBuiltIn && accepts(offer, text));
    // A faulty program in a described language may well look like its built-in relative.
    return described ?? (present.isBuiltIn ? likely : undefined) ?? present;
  }

  ofFile(name: string, text: string, present: Offer): Offer {
    const byName = [present, ...this.offers].find(({ language }) => languageOfPath(name, [language]));
    return byName ?? this.ofText(text, present);
  }
}
