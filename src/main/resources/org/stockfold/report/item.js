// The view of one row of the grid.
'use strict';

const dialog = document.getElementById('item');
dialog.addEventListener('click', (event) => {
  const box = dialog.getBoundingClientRect();
  const outside = event.clientX < box.left || event.clientX > box.right || event.clientY < box.top || event.clientY > box.bottom;
  if (event.target === dialog && outside) dialog.close();
});

function tableOf(head, rows, cellClass) {
  const line = (cells, tag) => element('tr', '', ...cells.map((cell, c) => element(tag, c > 0 ? cellClass : '', cell)));
  const table = element('table', '', element('tbody', '', ...rows.map((row) => line(row, 'td'))));
  if (head) table.prepend(element('thead', '', line(head, 'th')));
  return element('div', 'scroll', table);
}

function openDialog(name, parts) {
  document.getElementById('item-name').textContent = name;
  document.getElementById('item-body').replaceChildren(...parts);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

/** A row that has no view of its own shows its cells. */
function showCells(row, columns) {
  const facts = columns.slice(1).map((column, c) => [column.label, formatted(row[c + 1], column.format)]);
  openDialog(row[0], [tableOf(null, facts, '')]);
}

function showView(name, view, periods) {
  const list = (sentences) => element('ul', '', ...sentences.map((sentence) => element('li', '', sentence)));
  const charts = element('div', 'charts');
  const figures = view.figures.map((row) => [row.label, ...row.values.map((value) => formatted(value, row.format))]);
  const others = view.rules.slice(1).map((rule) => element('li', '', element('b', '', rule.name + ': '), rule.words + '.'));
  openDialog(name, [
    element('p', 'source', view.description),
    element('p', 'rule', view.rules[0].words + '.'),
    element('h3', '', 'Why this rule'),
    list(view.reasons),
    charts,
    element('h3', '', 'Figures'),
    tableOf(['', ...view.rules.map((rule) => rule.name)], figures, 'number'),
    element('ul', '', ...others),
    element('h3', '', 'Notes'),
    list(view.notes),
  ]);
  showCharts(charts, view.charts, periods);
}
