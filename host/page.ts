import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PageData } from '../core/debugger/page-data';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const allowed = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One HTML file that steps through the program. `dist` is the folder of the built bundles. */
export function pageHtml(data: PageData, dist: string): string {
  const [script, style] = ['page.js', 'page.css'].map((name) => readFileSync(join(dist, name), 'utf8'));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; script-src ${allowed(script)}; style-src ${allowed(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escaped(data.name)} · Unroll</title>
<style>${style}</style>
</head>
<body class="page">
<noscript>This page needs JavaScript to step through the program.</noscript>
<div id="root"></div>
<script id="program" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
