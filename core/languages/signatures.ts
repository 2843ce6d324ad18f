import type { Signature } from '../machine/language';
import { isParameter, type Routine } from '../syntax/tree';
import type { Variable } from '../syntax/value';

export const declarationText = ({ role, name, typeText }: Variable): string =>
  `${role === 'reference' ? 'var ' : ''}${name} : ${typeText ?? '?'}`;

export const signatureOf = ({ name, variables }: Routine): Signature => ({
  name: name?.text ?? '',
  parameters: variables.filter(isParameter).map(declarationText),
  summary: '',
});

export const signatureText = ({ name, parameters }: Signature): string => `${name}(${parameters.join('; ')})`;
