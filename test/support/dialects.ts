import { LANGUAGES } from '../../core/languages/list';
import { olderShank } from '../../core/languages/shank';

/** Each language, and each dialect with rules of its own. `key` names its generator, its grammar and its corpus. */
export const DIALECTS = [
  ...LANGUAGES.map((language) => ({ ...language, key: language.id })),
  { ...olderShank, name: 'older Shank', key: 'shank-older' },
];
