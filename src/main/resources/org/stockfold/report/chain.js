// Draws the supply chain that ChainDrawing.java describes. A crowded column shows its dearest stages and folds the rest
// into two boxes, so that the picture has about the same size for ten stages as for ten thousand.
'use strict';

const CHAIN_ROWS = 12;
const BOX_HEIGHT = 40;
const ROW_HEIGHT = 48;

function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function clipped(text, letters) {
  return text.length > letters ? text.slice(0, letters - 1) + '…' : text;
}

class ChainPicture {
  constructor(holder, chain) {
    Object.assign(this, chain);
    this.suppliers = this.stages.map(() => []);
    this.customers = this.stages.map(() => []);
    for (let k = 0; k < this.links.length; k += 2) {
      this.customers[this.links[k]].push(this.links[k + 1]);
      this.suppliers[this.links[k + 1]].push(this.links[k]);
    }
    this.find = Object.assign(element('input', ''), { type: 'search', placeholder: 'Find a stage' });
    this.find.setAttribute('aria-label', 'Find a stage in the drawing');
    this.find.addEventListener('input', () => this.search());
    this.whole = element('button', '', 'Whole chain');
    this.whole.addEventListener('click', () => {
      this.find.value = '';
      this.choose(-1);
    });
    this.status = element('span', 'source');
    this.status.setAttribute('role', 'status');
    this.canvas = element('div', 'scroll');
    holder.append(element('div', 'controls', this.find, this.whole, this.status), this.canvas);
    this.choose(-1);
  }

  search() {
    const wanted = this.find.value.trim().toLowerCase();
    const ids = this.stages.map((stage) => stage.id.toLowerCase());
    const found = ids.includes(wanted) ? ids.indexOf(wanted) : ids.findIndex((id) => id.includes(wanted));
    this.choose(wanted ? found : -1);
    if (wanted && found < 0) this.status.textContent = 'No stage has that name.';
  }

  /** Shows a stage with all that feeds it and all that it feeds, or with -1 the whole chain. */
  choose(chosen) {
    const reach = (neighbours) => {
      const seen = new Set([chosen]);
      for (const s of seen) neighbours[s].forEach((next) => seen.add(next));
      return [...seen];
    };
    const shown = chosen < 0 ? this.stages.map((stage, s) => s) : [...new Set([...reach(this.suppliers), ...reach(this.customers)])];
    const columns = new Map();
    for (const s of shown.sort((a, b) => (b === chosen) - (a === chosen) || a - b)) {
      const column = this.stages[s].column;
      if (!columns.has(column)) columns.set(column, []);
      columns.get(column).push(s);
    }
    this.chosen = chosen;
    this.columns = [...columns.keys()].sort((a, b) => a - b).map((column) => ({ stages: columns.get(column), first: 0 }));
    this.whole.hidden = chosen < 0;
    const folded = this.columns.some((column) => column.stages.length > CHAIN_ROWS + 2);
    this.status.textContent = (chosen < 0 ? '' : `${amount(shown.length - 1)} stages feed ${this.stages[chosen].id} or are fed by it. `) +
      (folded ? 'Long columns show their dearest stages; a dashed box shows the next ones.' : '');
    this.draw();
  }

  boxesOf(column) {
    const single = (s) => ({ members: [s], stock: this.stages[s].stock, cost: this.stages[s].cost });
    if (column.stages.length <= CHAIN_ROWS + 2) return column.stages.map(single);
    const listed = column.stages.slice(column.first, column.first + CHAIN_ROWS);
    const folds = [true, false].map((stock) => {
      const members = column.stages.filter((s) => this.stages[s].stock === stock && !listed.includes(s));
      return { members, stock, column, cost: members.reduce((sum, s) => sum + this.stages[s].cost, 0) };
    });
    return [...listed.map(single), ...folds.filter((fold) => fold.members.length > 0)];
  }

  /** The links between the boxes, each with the number of links that it stands for. */
  connect(boxes) {
    const boxOf = new Map(boxes.flatMap((box) => box.members.map((s) => [s, box])));
    boxes.forEach((box) => Object.assign(box, { out: new Map(), near: [] }));
    for (const [s, box] of boxOf) {
      for (const other of this.customers[s].map((customer) => boxOf.get(customer)).filter(Boolean)) {
        if (!box.out.has(other)) {
          box.near.push(other);
          other.near.push(box);
        }
        box.out.set(other, (box.out.get(other) || 0) + 1);
      }
    }
  }

  /** Moves each box towards its neighbours, which undoes most crossings. A folded column stays in order of cost. */
  arrange(columns, rows) {
    const place = (column) => column.forEach((box, row) => (box.y = 26 + ROW_HEIGHT * (row + (rows - column.length) / 2)));
    columns.forEach(place);
    for (const column of [...[...columns].reverse(), ...columns].filter((each) => !each.some((box) => box.column))) {
      column.forEach((box) => (box.pull = box.near.length ? box.near.reduce((sum, other) => sum + other.y, 0) / box.near.length : box.y));
      place(column.sort((a, b) => a.pull - b.pull));
    }
  }

  draw() {
    const columns = this.columns.map((column) => this.boxesOf(column));
    const boxes = columns.flat();
    const rows = columns.reduce((most, column) => Math.max(most, column.length), 0);
    const step = Math.max(138, Math.min(270, 1100 / columns.length));
    const width = Math.min(190, Math.max(112, 0.7 * step));
    this.connect(boxes);
    this.arrange(columns, rows);
    columns.forEach((column, c) => column.forEach((box) => (box.x = 2 + c * step)));
    const lineCount = boxes.reduce((sum, box) => sum + box.out.size, 0);
    const lines = boxes.flatMap((box) => [...box.out].map(([other, count]) => this.line(box, other, count, width, step)));
    const dearest = boxes.reduce((most, box) => (box.column ? most : Math.max(most, box.cost)), 0);
    const heads = this.columns.map((column, c) => {
      const cost = column.stages.reduce((sum, s) => sum + this.stages[s].cost, 0);
      return shape('text', { x: 2 + c * step, y: 14, class: 'head' }, cost > 0 ? `${tick(Number(cost.toPrecision(3)))} a year` : 'no stock cost');
    });
    const size = [(columns.length - 1) * step + width + 4, 26 + rows * ROW_HEIGHT];
    const picture = shape('svg', { viewBox: `0 0 ${size.join(' ')}`, width: size[0], role: 'group', 'aria-label': 'The supply chain' },
      shape('g', { class: lineCount > 60 ? 'lines many' : 'lines' }), ...heads, ...boxes.map((box) => this.box(box, width, dearest)));
    lines.forEach((line) => picture.firstChild.append(line));
    this.canvas.replaceChildren(picture);
  }

  line(from, to, count, width, step) {
    const [x, y, endY] = [from.x + width, from.y + BOX_HEIGHT / 2, to.y + BOX_HEIGHT / 2];
    const bend = (step - width) / 2;
    // A link that passes other columns runs in the gap between two rows, so that it does not seem to end at their boxes.
    const lane = y + (endY < y ? -ROW_HEIGHT : ROW_HEIGHT) / 2;
    const curve = (fromX, fromY, toY) => `C${fromX + bend} ${fromY} ${fromX + bend} ${toY} ${fromX + 2 * bend} ${toY}`;
    const path = to.x - x < step ? curve(x, y, endY) : `${curve(x, y, lane)}H${to.x - 2 * bend}${curve(to.x - 2 * bend, lane, endY)}`;
    const line = shape('path', { d: `M${x} ${y}${path}`, 'stroke-width': 1.2 + Math.log10(count) });
    [from, to].forEach((box) => (box.lines ??= []).push(line));
    return line;
  }

  box(box, width, dearest) {
    const stage = this.stages[box.members[0]];
    const time = (value) => `${amount(value)} ${this.unit}${value === 1 ? '' : 's'}`;
    const name = box.column ? `${amount(box.members.length)} more` : stage.id;
    const detail = !box.column ? `quotes ${time(stage.serviceTime)}` : box.stock ? `${tick(Number(box.cost.toPrecision(3)))} a year` : 'without stock';
    const stock = box.stock ? `safety stock ${amount(stage.safetyStock)}, costing ${amount(stage.cost)} a year` : 'no stock';
    const kinds = ['box', box.stock && 'stock', box.column && 'fold', !box.column && box.members[0] === this.chosen && 'chosen'];
    const group = shape('g', { class: kinds.filter(Boolean).join(' '), transform: `translate(${box.x} ${box.y})`, tabindex: 0, role: 'button' },
      shape('title', {}, box.column ? `${name}, ${detail}` : `${name}: lead time ${time(stage.leadTime)}, ${detail}, ${stock}`),
      shape('rect', { width, height: BOX_HEIGHT, rx: 5 }),
      shape('text', { x: box.stock ? 22 : 8, y: 16, class: 'name' }, clipped(name, Math.floor((width - (box.stock ? 24 : 10)) / 6.9))),
      shape('text', { x: 8, y: 31 }, detail));
    if (box.stock) group.append(shape('path', { d: 'M7 16h12l-6 -11z' }));
    if (box.cost > 0 && !box.column) group.append(shape('path', { d: `M3 35h${Math.max(1, (width - 6) * box.cost / dearest)}v3H3z`, class: 'cost' }));
    const open = () => (box.column ? this.turn(box) : this.choose(box.members[0] === this.chosen ? -1 : box.members[0]));
    group.addEventListener('click', open);
    group.addEventListener('keydown', (event) => event.key === 'Enter' && open());
    for (const [event, lit] of [['mouseenter', true], ['focus', true], ['mouseleave', false], ['blur', false]]) {
      group.addEventListener(event, () => box.lines?.forEach((line) => line.classList.toggle('lit', lit)));
    }
    return group;
  }

  /** Shows the next stages of a folded box's kind, or after the last ones the first again. */
  turn(fold) {
    const { stages, first } = fold.column;
    const next = stages.findIndex((s, place) => place >= first + CHAIN_ROWS && this.stages[s].stock === fold.stock);
    fold.column.first = Math.max(0, next);
    this.draw();
  }
}

const chainsShown = Promise.all([...document.querySelectorAll('.chain')].map(async (holder) =>
  new ChainPicture(holder, await unpack(holder.querySelector('script')))));
