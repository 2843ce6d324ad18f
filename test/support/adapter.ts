import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import { DapClient } from './dap';
import { fileWith, ROOT } from './files';

const SCHEMA = join(ROOT, '../shared/protocol/debugAdapterProtocol.json');
const ajv = existsSync(SCHEMA)
  ? new Ajv({ strict: false, validateFormats: false }).addSchema(JSON.parse(readFileSync(SCHEMA, 'utf8')), 'dap')
  : undefined;
if (!ajv) console.warn(`Messages are not checked against the protocol's schema, since ${SCHEMA} is not there.`);

const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);

function assertValid(message: any) {
  const name =
    message.type === 'event'
      ? `${message.event.includes('/') ? '' : capitalised(message.event)}Event`
      : !message.success
        ? 'ErrorResponse'
        : message.command.includes('/')
          ? 'Response'
          : `${capitalised(message.command)}Response`;
  const validate = ajv?.getSchema(`dap#/definitions/${name}`);
  if (ajv) assert.ok(validate!(message), `${JSON.stringify(message)}: ${JSON.stringify(validate!.errors)}`);
}

/** Gives ways to start adapters. After each test they are ended, and all that they sent is checked. */
export function useAdapters() {
  const clients: DapClient[] = [];
  afterEach(() => {
    const ended = clients.splice(0);
    for (const client of ended) client.child.kill('SIGKILL');
    for (const client of ended) {
      client.received.forEach(assertValid);
      assert.equal(client.stderr, '');
    }
  });

  const adapter = () => clients[clients.push(new DapClient()) - 1];

  /** Launches the text, and waits for its first stop. */
  async function debug(name: string, text: string, attributes = {}, breakpoints: object[] = []) {
    const capabilities = { supportsInvalidatedEvent: true, supportsProgressReporting: true };
    const client = await adapter().launch({ program: fileWith(name, text), ...attributes }, breakpoints, capabilities);
    return Object.assign(client, { firstStop: await client.stopped() });
  }

  return { adapter, debug };
}
