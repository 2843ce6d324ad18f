import { visible } from '../core/syntax';
import type { PageData, PlaygroundData } from '../core/views';

/** Gives the text of a file in `dist/`. */
export type ReadBundle = (name: string) => string | Promise<string>;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** What a content security policy needs in order to allow this script or style. */
async function hashOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

// The notice is in sight unless a script takes it away, so it also shows where scripts are off or blocked. The page's
// own script removes it once the view is drawn. Until the file is read, this one hides it, and notes any error in it.
// It is written for browsers too old to parse the other.
const NOTICE = `<div id="not-started" role="alert">
<h1>This page could not start.</h1>
<p>It needs JavaScript and a recent browser. If you have both, the file may be damaged, or the site that shows it may
block its script: download it again, and open it from your own computer.</p>
<p id="start-error"></p>
</div>`;
const NOTICE_STYLE = '.loading #not-started{display:none}';
const NOTICE_SCRIPT = `document.documentElement.className = 'loading';
addEventListener('DOMContentLoaded', function () { document.documentElement.className = ''; });
addEventListener('error', function (event) {
  var place = document.getElementById('start-error');
  if (place) place.textContent = 'The browser says: ' + event.message;
});`;

/** In a string, a pattern or a comment, these escapes mean the same. As they stood, they would end or upset the element. */
const inScriptElement = (code: string): string =>
  code.replace(/<\/s(?=cript)/gi, (found) => `</\\x${found.charCodeAt(2).toString(16)}`).replaceAll('<!--', '<!-\\x2d');

const jsonInScriptElement = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** What a language file exports, as an expression. */
const exportOf = (languageScript: string): string => `${inScriptElement(languageScript)}(console)`;

interface Parts {
  readonly title: string;
  readonly bundle: string;
  /** Code that is to run before the bundle's. */
  readonly prelude: string;
  readonly data: PageData | PlaygroundData;
}

async function html({ title, bundle, prelude, data }: Parts, read: ReadBundle): Promise<string> {
  const script = prelude + (await read(`${bundle}.js`));
  const style = (await read(`${bundle}.css`)) + NOTICE_STYLE;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; script-src ${await hashOf(NOTICE_SCRIPT)} ${await hashOf(script)}; style-src ${await hashOf(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escaped(visible(title))}</title>
<style>${style}</style>
<script>${NOTICE_SCRIPT}</script>
</head>
<body class="page">
${NOTICE}
<div id="root"></div>
<script id="program" type="application/json">${jsonInScriptElement(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** One HTML file that steps through the program. */
export function pageHtml(data: PageData, read: ReadBundle, languageScript?: string): Promise<string> {
  const [bundle, prelude] = languageScript
    ? ['described-page', `globalThis.describedLanguage = ${exportOf(languageScript)};\n`]
    : ['page', ''];
  return html({ title: `${data.name} · Unroll`, bundle, prelude, data }, read);
}

/** One HTML file with an editor. `languageScripts` has those of its language files, by their names. */
export function playgroundHtml(
  data: PlaygroundData,
  read: ReadBundle,
  languageScripts: ReadonlyMap<string, string>,
): Promise<string> {
  const pairs = [...languageScripts].map(([name, script]) => `[${jsonInScriptElement(name)}, ${exportOf(script)}]`);
  const prelude = `globalThis.describedLanguages = [${pairs.join(',\n')}];\n`;
  return html({ title: 'Unroll playground', bundle: 'playground', prelude, data }, read);
}
