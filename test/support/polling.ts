import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

export const PATIENCE_MS = Number(process.env.UNROLL_TEST_PATIENCE ?? 30_000);

/** Tries until the check passes. Its last failure is the test's. */
export async function eventually<T>(check: () => T | Promise<T>, timeoutMs = PATIENCE_MS): Promise<T> {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(50)) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
  }
}

export const comesToMatch = (read: () => string | Promise<string>, pattern: RegExp) =>
  eventually(async () => assert.match(await read(), pattern));
