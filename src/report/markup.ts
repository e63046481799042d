import { printable, shorten } from './wording.js';

/** What starts markup, a link or a mention in GitHub's Markdown. An underscore inside a word does not. */
const SPECIAL = /[&<>"`*[\]|~\\$#@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\/\/)|(?<=www)\./gi;

/** Character references stay text in a paragraph, a table cell and an HTML element alike; backslashes do not. */
function escapeMarkup(text: string): string {
  return printable(text).replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}

export function code(text: string, length = 200): string {
  return `<code>${escapeMarkup(shorten(text.trim(), length))}</code>`;
}

/** Untrusted words, of which only code spans keep their meaning. Must not start a line. */
export function prose(text: string): string {
  const parts = shorten(text, 1000).split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 === 0 ? escapeMarkup(part) : code(part))).join('');
}

/** The cells are markup already. */
export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}

export function tableHeader(cells: readonly string[]): string {
  return tableRow(cells) + tableRow(cells.map(() => '---'));
}
