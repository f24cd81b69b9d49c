// The long table. It sorts and filters the rows' numbers, and puts only one page of rows on the page.
'use strict';

const PAGE_ROWS = 25;
const PRINTED_ROWS = 200;

class Grid {
  constructor(section, rows) {
    this.section = section;
    this.rows = rows;
    this.headers = [...section.querySelectorAll('#grid-body th')];
    this.columns = this.headers.map((header) => ({ label: header.textContent, format: header.dataset.format }));
    this.order = rows.map((row, index) => index);
    this.search = document.getElementById('search');
    this.kind = document.getElementById('filter');
    this.headers.forEach((header, c) => {
      header.className = this.cellClass(c);
      header.addEventListener('click', () => this.sort(c));
    });
    this.search.addEventListener('input', () => this.filter());
    this.kind.addEventListener('change', () => this.filter());
    document.getElementById('previous').addEventListener('click', () => this.show(this.first - PAGE_ROWS));
    document.getElementById('next').addEventListener('click', () => this.show(this.first + PAGE_ROWS));
    addEventListener('beforeprint', () => this.render(0, PRINTED_ROWS));
    addEventListener('afterprint', () => this.show(this.first));
    document.getElementById('grid-body').hidden = false;
    this.filter();
  }

  cellClass(c) {
    return isFigure(this.columns[c].format) ? 'number' : this.columns[c].format.toLowerCase();
  }

  /** Figures start with the largest and text with A. Empty cells come last either way. */
  sort(c) {
    const figure = isFigure(this.columns[c].format);
    const before = this.headers[c].getAttribute('aria-sort');
    const rising = before ? before === 'descending' : !figure;
    this.headers.forEach((header) => header.removeAttribute('aria-sort'));
    this.headers[c].setAttribute('aria-sort', rising ? 'ascending' : 'descending');
    const keys = figure ? this.rows.map((row) => row[c]) : this.ranks(c);
    const sign = rising ? 1 : -1;
    this.order.sort((a, b) => (keys[a] === null) - (keys[b] === null) || sign * (keys[a] - keys[b]) || a - b);
    this.filter();
  }

  /** Each row's place among the column's texts, in which "part 9" comes before "part 10". */
  ranks(c) {
    const column = this.columns[c];
    if (!column.ranks) {
      const texts = [...new Set(this.rows.map((row) => row[c]))].filter((text) => text !== null);
      texts.sort(new Intl.Collator('en', { numeric: true }).compare);
      const places = new Map(texts.map((text, place) => [text, place]));
      column.ranks = this.rows.map((row) => places.get(row[c]) ?? null);
    }
    return column.ranks;
  }

  filter() {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length > 0 && !this.texts) {
      this.texts = this.rows.map((row) => row.filter((cell) => typeof cell === 'string').join(' ').toLowerCase());
    }
    const bit = (1 << this.kind.selectedIndex) >> 1;
    const flags = this.columns.length;
    this.shown = this.order.filter((r) => (this.rows[r][flags] & bit) === bit && words.every((word) => this.texts[r].includes(word)));
    this.show(0);
  }

  show(first) {
    this.first = first;
    this.render(first, PAGE_ROWS);
    for (const [id, atEnd] of [['previous', first === 0], ['next', first + PAGE_ROWS >= this.shown.length]]) {
      Object.assign(document.getElementById(id), { disabled: atEnd, hidden: this.rows.length <= PAGE_ROWS });
    }
  }

  render(first, count) {
    const page = this.shown.slice(first, first + count);
    document.getElementById('rows').replaceChildren(...page.map((r) => this.line(r)));
    const total = this.shown.length;
    const all = `${amount(total)} ${this.section.dataset.noun}${total === 1 ? '' : 's'}`;
    document.getElementById('count').textContent =
      page.length < total ? `${amount(first + 1)} to ${amount(first + page.length)} of ${all}` : all;
  }

  line(r) {
    const cells = this.columns.map((column, c) => {
      const text = formatted(this.rows[r][c], column.format);
      return element('td', this.cellClass(c), c === 0 ? element('button', 'link', text) : text);
    });
    const line = element('tr', '', ...cells);
    line.addEventListener('click', () => this.open(r));
    return line;
  }

  async open(r) {
    const size = Number(this.section.dataset.viewsInBlock);
    const holder = this.section.querySelectorAll('script.views')[Math.floor(r / size)];
    const block = holder ? await unpack(holder) : { views: [] };
    const view = block.views[r % size];
    if (view) showView(this.rows[r][0], view, block.periods);
    else showCells(this.rows[r], this.columns);
  }
}

(async () => {
  const section = document.getElementById('grid');
  if (section) {
    const blocks = await Promise.all([...section.querySelectorAll('script.rows')].map(unpack));
    new Grid(section, blocks.flat());
  }
  await Promise.all([chartsShown, chainsShown]);
  fitToScreen(); // A scroll bar may have come since the first charts were drawn.
  document.body.dataset.ready = 'true';
})();
