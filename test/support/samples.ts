import { SUITES } from '../../core/comparison';

/** The programs that `compare` runs for a language. */
export const samplesOf = (language: string) =>
  SUITES.filter((suite) => suite.language === language).flatMap(({ samples }) => samples.run);
