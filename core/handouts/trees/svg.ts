// A tree as one SVG file, with no script, no style sheet and nothing from outside.
import { sentenceText } from '../../grammar';
import { inReadingOrder, visible } from '../../syntax/text';
import { type Box, drawingWithin, type Edge, rounded, type Stroke, TYPE_SIZE, type Words } from './layout';
import type { TreeSubject } from './subject';

/** It has no page, but a larger picture could not be taken in on any screen. */
const ROOM = { width: 2400, height: 1600 };
const PIXELS_PER_POINT = 1.4;
const MARGIN = 8;
const TITLE_SIZE = 12;
const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const CHARACTER_WIDTH = 0.61 * TYPE_SIZE;

/** Scripts from Hangul on may come from another font, with wider letters. Arrows, dots and brackets do not. */
const WIDE = /[\u1100-\u1fff\u2600-\u27bf\u2b00-\u{10ffff}]/gu;

const measure = (text: string): number => [...text.replace(WIDE, '..')].length * CHARACTER_WIDTH;

/** XML has no way at all to write some characters. */
const escaped = (text: string): string =>
  inReadingOrder(visible(text))
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

const ink = (isFaint: boolean): string => (isFaint ? '#888' : '#000');

const stroke = ({ isDashed, isThick, isFaint }: Stroke): string =>
  `stroke="${ink(isFaint)}" stroke-width="${isThick ? 1.3 : 0.5}"${isDashed ? ' stroke-dasharray="3 2"' : ''}`;

const edge = (each: Edge): string =>
  `<path d="M${[each.from, each.to].map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join('L')}" ${stroke(each)}/>`;

const box = (each: Box): string =>
  `<rect x="${rounded(each.x)}" y="${rounded(each.y)}" width="${rounded(each.width)}" height="${rounded(each.height)}" ` +
  `rx="3" fill="${each.isShaded ? '#ead5f7' : '#fff'}" ${stroke(each)}/>`;

const words = ({ x, y, text, size, isItalic, isFaint }: Words): string =>
  `<text x="${rounded(x)}" y="${rounded(y)}" font-size="${size}" fill="${ink(isFaint)}"` +
  `${isItalic ? ' font-style="italic"' : ''} xml:space="preserve">${escaped(text)}</text>`;

/** Only a title that is given is drawn, since a picture mostly goes under someone else's. */
export function treeSvg(subject: TreeSubject, title?: string): string {
  const drawing = drawingWithin(ROOM, subject.way, measure);
  const inner = Math.max(drawing.width, (measure(title ?? '') * TITLE_SIZE) / TYPE_SIZE);
  const top = MARGIN + (title ? 2 * TITLE_SIZE : 0);
  const [width, height] = [inner + 2 * MARGIN, top + drawing.height + MARGIN];
  const heading = { x: width / 2, y: MARGIN + TITLE_SIZE, size: TITLE_SIZE, isItalic: false, isFaint: false };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 ${rounded(width)} ${rounded(height)}" ` +
      `width="${rounded(width * PIXELS_PER_POINT)}" height="${rounded(height * PIXELS_PER_POINT)}" ` +
      `font-family="${FONTS}" text-anchor="middle">`,
    `<title>${escaped(title ?? subject.title)}</title>`,
    ...(subject.caption.length > 0 ? [`<desc>${escaped(sentenceText(subject.caption, ''))}</desc>`] : []),
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...(title ? [words({ ...heading, text: title })] : []),
    `<g transform="translate(${rounded((width - drawing.width) / 2)} ${top})">`,
    ...drawing.edges.map(edge),
    ...drawing.boxes.map(box),
    ...drawing.words.map(words),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
