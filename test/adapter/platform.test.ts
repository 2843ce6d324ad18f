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
    identityOf: same,
    readSource: read,
    readInput: read,
    readLanguage: () => assert.fail(),
  };
  const session = new UnrollSession({ files, clock: { now: () => 0, later: () => assert.fail() }, seed: 1 });
  const printed: string[] = [];
  session.onDidSendMessage(({ event, body }: any) => event === 'output' && printed.push(body.output));
  const launch = { program: 'memory:a.desc', inputFile: 'numbers', noDebug: true };
  session.handleMessage({ seq: 1, type: 'request', command: 'launch', arguments: launch } as any);
  session.handleMessage({ seq: 2, type: 'request', command: 'configurationDone' } as any);
  assert.deepEqual(printed, ['A=7.000000\n']);
});
