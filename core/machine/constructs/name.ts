// x → its value in memory
import type { Name } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import { unassigned } from '../faults';
import type { Reference } from '../state/state';
import { load, variableOf } from '../state/storage';
import { computing } from './parts/computing';
import { accessTo, locator } from './parts/targets';

function fail(name: string): never {
  throw unassigned(name);
}

export const name = computing<Name>({
  rule: () => 'lookup',

  compute({ token, variable }) {
    // Only an expression that was typed into the debugger can name no variable.
    if (!variable) return () => fail(token.text);
    const { slot } = variable;
    if (variable.role === 'reference')
      return (state) => load(state, state.slots[state.base + slot] as Reference) as Value;
    return (state) => (state.slots[state.base + slot] as Value | undefined) ?? fail(token.text);
  },

  accesses: ({ node }) => [accessTo('read', node, locator(node))],

  emitValue(node, _operands, out) {
    const variable = variableOf(node);
    const register = out.registerOf(variable);
    if (register) return register;
    const slot = `slots[${out.slotOf(variable)}]`;
    if (variable.role === 'reference') return out.call(load, 'state', slot);
    // The error needs no name here, since single rewrites come to it again.
    return variable.initial === undefined ? `(${slot} ?? ${out.call(fail, "''")})` : slot;
  },
});
