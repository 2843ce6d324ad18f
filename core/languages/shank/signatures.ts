import type { Signature } from '../../syntax/signature';
import type { Variable } from '../../syntax/value';

export const declarationText = ({ role, name, typeText }: Variable): string =>
  `${role === 'reference' ? 'var ' : ''}${name} : ${typeText ?? '?'}`;

export const signatureOf = (name: string, parameters: readonly string[]): Signature => ({
  name,
  text: `${name}(${parameters.join('; ')})`,
  parameters,
  summary: '',
});
