import assert from 'node:assert/strict';
import type { Files } from '../../adapter/platform';
import { UnrollSession } from '../../adapter/session';

it('the adapter reads only through the files that it is handed', () => {
  const texts: Record<string, string> = { 'memory:a.desc': 'READ A; PRINT A .', numbers: '7' };
  const same = (spelling: string) => spelling;
  const read = (spelling: string) => texts[spelling];
  const files: Files = {
    localPath: same,
    uriOf: same,
    labelOf: same,
    identityOf: same,
    readSource: read,
    readInput: read,
    readLanguage: () => assert.fail(),
  };
  const printed: string[] = [];
  const session = new UnrollSession(
    { files, clock: { now: () => 0, later: () => assert.fail() }, seed: 1 },
    {
      sendEvent: ({ event, body }) => event === 'output' && printed.push(body.output),
      sendResponse: ({ success, message }) => assert.ok(success, message),
      shutdown: () => assert.fail(),
    },
  );
  const launch = { program: 'memory:a.desc', inputFile: 'numbers', noDebug: true };
  session.dispatch({ seq: 1, type: 'request', command: 'launch', arguments: launch });
  session.dispatch({ seq: 2, type: 'request', command: 'configurationDone' });
  assert.deepEqual(printed, ['A=7.000000\n']);
});
