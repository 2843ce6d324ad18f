import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import tsconfig from '../../tsconfig.json';
import { ROOT } from '../support/files';

const LIST = join(ROOT, 'core/syntax/problem-codes.ts');

describe('the list of problem codes', () => {
  const codes: string[] = readFileSync(LIST, 'utf8').match(/'[\w-]+'/g) ?? [];

  it('names each code once', () => {
    assert.equal(new Set(codes).size, codes.length);
  });

  it('names only codes that the source uses', () => {
    const source = tsconfig.include
      .flatMap((folder) =>
        readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(ROOT, folder, name)),
      )
      .filter((file) => /\.tsx?$/.test(file) && file !== LIST)
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    assert.ok(codes.length > 0);
    assert.deepEqual(
      codes.filter((code) => !source.includes(code)),
      [],
    );
  });
});
