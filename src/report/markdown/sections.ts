/** GitHub drops a whole summary past 1 MiB. The difference leaves room for headings and a word on the upload. */
const MAX_BYTES = 1_000_000;

/** Items are dropped from the end when room runs out. A section with no items is not shown. */
export interface MarkdownSection {
  readonly opening: string;
  readonly items: readonly string[];
  readonly closing: string;
}

export function open(items: readonly string[], opening = '', closing = ''): MarkdownSection {
  return { opening, items, closing };
}

export function folded(title: string, header: string, items: readonly string[]): MarkdownSection {
  return { opening: `<details><summary>${title}</summary>\n\n${header}`, items, closing: '\n</details>\n\n' };
}

/** Each section may take all but a tenth of the room that is left, so that none crowds out those after it. */
export function fitSections(sections: readonly MarkdownSection[]): string {
  let room = MAX_BYTES;
  let text = '';
  for (const { opening, items, closing } of sections.filter((section) => section.items.length > 0)) {
    const reserved = room / 10;
    let shown = 0;
    while (shown < items.length && room - Buffer.byteLength(items[shown]) >= reserved) {
      room -= Buffer.byteLength(items[shown++]);
    }
    const remark = shown < items.length ? `\n_${items.length - shown} more did not fit in this summary._\n\n` : '';
    text += opening + items.slice(0, shown).join('') + remark + closing;
  }
  return text;
}
