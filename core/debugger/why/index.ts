// The causes of a value, and its history.
export { causeText, guardText } from './cause-text';
export { type Cause, type Guard, why } from './cause';
export { whyNamed } from './named';
export { historyAccount, whyAccount } from './report';
