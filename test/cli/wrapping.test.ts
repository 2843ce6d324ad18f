// Programs that were saved by a word processor, or pasted with more than the program.
import assert from 'node:assert/strict';
import { checkText } from '../../core/languages/loading';
import { recogniseWithConfidence } from '../../core/languages/recognition';
import { jsonLines, unrollOn } from '../support/cli';
import { applyEdits } from '../support/documents';
import { EXAMPLES } from '../support/files';
import { shankStart } from '../support/programs';

const numbered = (margin: (line: number) => string) => (text: string) =>
  text.replace(/^.*\n/gm, (line, at: number) => margin(text.slice(0, at).split('\n').length) + line);

const PASTED: [string, string, (text: string) => string][] = [
  ['fences', 'code-fence', (text) => `\`\`\`\n${text}\`\`\`\n`],
  ['fences that name a language', 'code-fence', (text) => `~~~ pascal\r\n${text}~~~`],
  ['numbers and a space', 'line-numbers', numbered((line) => `${line} `)],
  ['numbers and a period', 'line-numbers', numbered((line) => `${line}. `)],
  ['numbers as cat -n writes them', 'line-numbers', numbered((line) => `${String(line).padStart(6)}\t`)],
  ['numbers set to the left', 'line-numbers', numbered((line) => String(line + 7).padEnd(4))],
  ['numbers and a bar', 'line-numbers', numbered((line) => `${String(line).padStart(2, '0')} | `)],
];

describe('a program that was pasted', () => {
  for (const [what, code, paste] of PASTED) {
    it(`with ${what} has one error, whose fix gives the program back`, () => {
      for (const { language, name, text } of EXAMPLES) {
        const pasted = paste(text);
        assert.equal(recogniseWithConfidence(pasted)?.id, language, name);
        for (const path of [name, 'a.txt']) {
          const checked = checkText(pasted, { path });
          assert.deepEqual([checked.language.id, checked.diagnostics.map((each) => each.code)], [language, [code]]);
          assert.equal(applyEdits(pasted, checked.diagnostics[0].fix!.edits), text);
        }
      }
    });
  }

  for (const [text, code] of [
    ['Sure. Here it is:\n```\nA := 1; PRINT A .\n```\nEnjoy!', 'code-fence'],
    ['```x := 1```', 'code-fence'],
    ['```\n1 x := 1;\n2 y := 2\n```', 'code-fence'],
    ['1\nx = 1;\n2\nprint x;', 'line-numbers'],
    ['1 x := 1\n2 + 3;\n4 z := 3', 'line-numbers'],
    ['1 x := 1', 'line-numbers'],
    ['1 + x\n2 * y\n3 - z', 'unexpected-token'],
    [shankStart('{', '```', '}', 'Write ('), 'unexpected-token'],
  ]) {
    it(`as ${JSON.stringify(text)} gets ${code}`, () => assert.equal(checkText(text).diagnostics[0].code, code));
  }
});

describe("a word processor's file", () => {
  const DOCUMENTS: [string, RegExp][] = [
    ['{\\rtf1\\ansi{\\fonttbl\\f0 Menlo;}\n\\f0 x := 1;\\par\ny := 2}', /is rich text \(RTF\), not plain text/],
    ['PK\x03\x04\x14\0\0\0[Content_Types].xml\xff\0word/document.xml', /is a Word document \(\.docx\)/],
    ['PK\x03\x04\x14\0\0\0mimetypeapplication/vnd.oasis.opendocument.text', /is an OpenDocument text/],
    ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0', /is a Word document \(\.doc\)/],
    ['%PDF-1.7\n', /is a PDF document/],
    ['<!DOCTYPE html>\n<p>x := 1</p>', /is a web page/],
  ];
  const NAMES = ['a.limp', 'a.cs280', 'a.desc', 'a.shank', 'a.txt'];

  for (const [text, message] of DOCUMENTS) {
    it(`is named under any extension: ${message.source}`, () => {
      const files = Object.fromEntries(NAMES.map((name) => [name, Buffer.from(text, 'latin1')]));
      const results = jsonLines(unrollOn(files, `run --json ${NAMES.join(' ')}`).stdout);
      assert.deepEqual(
        results.map(({ diagnostics }) => diagnostics.map((each: any) => message.test(each.message))),
        NAMES.map(() => [true]),
      );
      // An editor sends the text, not the bytes.
      assert.match(checkText(text, { language: 'shank' }).diagnostics[0].message, message);
    });
  }
});
