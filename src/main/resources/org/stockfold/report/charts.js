// Draws the charts that Chart.java describes.
'use strict';

// Okabe and Ito's colours, which people with any common colour blindness tell apart, then grey and navy.
// Symbols and dashes differ as well, for print in black and white.
const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#9aa5b1', '#1f3a5f'];
const GREY = 6;
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect'];
const CROSS = 'path://M2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5L0 2Z';
const INK = '#1c2733';
const MUTED = '#52606d';
const PRINT_WIDTH = 690;
const drawn = new Set();

function tick(value, format) {
  if (format === 'SHARE') return amount(100 * value, 7) + '%';
  const size = Math.abs(value);
  if (size >= 1e15) return value.toExponential(1);
  const [unit, word] = [[1e12, ' trillion'], [1e9, ' bn'], [1e6, ' M'], [1, '']].find(([u]) => size >= u) || [1, ''];
  return amount(value / unit, 6) + word;
}

function valueAxis(axis, values, fromZero) {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return {
    type: 'value',
    scale: !fromZero,
    splitNumber: axis.format === 'SHARE' ? 5 : 4,
    max: axis.format === 'SHARE' && high <= 1 && 1 - high < 0.15 * (high - (fromZero ? 0 : low)) ? 1 : undefined,
    axisLabel: { color: MUTED, hideOverlap: true, formatter: (value) => tick(value, axis.format) },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: '#e6eaee' } },
  };
}

/** From 0 to a round number at or above `ceiling`, in round steps. */
function axisUpTo(ceiling) {
  const power = 10 ** Math.floor(Math.log10(ceiling / 5));
  const interval = [1, 2, 5, 10].map((digit) => digit * power).find((step) => 5 * step >= ceiling);
  return { min: 0, max: interval * Math.ceil(ceiling / interval), interval };
}

function categoryAxis(spec, names) {
  return {
    type: 'category',
    data: names,
    inverse: spec.sideways,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: '#b8c2cc' } },
    axisLabel: spec.sideways
      ? { color: INK, interval: 0, width: 140, overflow: 'truncate' }
      : { color: INK, hideOverlap: true },
  };
}

function seriesOption(spec, series, index, byCategory) {
  const color = PALETTE[series.colour % PALETTE.length];
  const data = byCategory ? series.y : series.y.map((y, i) => [series.x ? series.x[i] : i + 1, y]);
  const base = { name: series.name, data, color, emphasis: { disabled: true } };
  const line = { ...base, type: 'line', symbol: 'none', itemStyle: { opacity: 0 }, lineStyle: { width: series.colour === GREY ? 1 : 2 } };
  switch (series.shape) {
    case 'BARS':
      return { ...base, type: 'bar', stack: spec.stacked ? 'all' : undefined, barMaxWidth: spec.sideways ? 22 : 56 };
    case 'CURVE':
      return { ...line, symbol: SYMBOLS[index % SYMBOLS.length], symbolSize: 6, showAllSymbol: true, itemStyle: { opacity: 1 } };
    case 'DASHES':
      return { ...line, step: byCategory ? 'middle' : false, lineStyle: { width: 1.5, type: 'dashed' } };
    case 'DOTS':
      return { ...base, type: 'scatter', symbol: SYMBOLS[index % SYMBOLS.length], symbolSize: 13, z: 4, itemStyle: { opacity: 1 } };
    case 'CROSSES':
      return { ...base, type: 'scatter', symbol: CROSS, symbolSize: 11, z: 4, itemStyle: { opacity: 1 } };
    case 'SPOT':
      return { ...base, type: 'scatter', symbol: 'diamond', symbolSize: 17, z: 5, itemStyle: { opacity: 1, borderColor: INK } };
    default:
      return line;
  }
}

/** Marks are series of their own, so that the axes reach them and the legend names them. */
function markSeries(spec, byCategory) {
  const styles = [[INK, 'dashed'], [PALETTE[5], 'dotted'], [PALETTE[2], [9, 3, 2, 3]], [PALETTE[3], 'solid']];
  const marks = [...spec.xMarks.map((mark) => ['xAxis', mark]), ...spec.yMarks.map((mark) => ['yAxis', mark])];
  return marks.map(([axis, mark], index) => {
    const [color, type] = styles[index % styles.length];
    const anyY = spec.series[0].y.find((y) => y !== null);
    const anchor = axis === 'xAxis' ? [mark.at, anyY] : byCategory ? mark.at : [spec.series[0].x?.[0] ?? 1, mark.at];
    return {
      name: `${mark.label}: ${formatted(mark.at, (axis === 'xAxis' ? spec.x : spec.y).format)}`,
      type: 'line',
      data: [anchor],
      symbol: 'none',
      color,
      lineStyle: { type, width: 1.5 },
      itemStyle: { opacity: 0 },
      tooltip: { show: false },
      markLine: { silent: true, symbol: 'none', precision: 12, label: { show: false }, lineStyle: { color, type, width: 1.5 }, data: [{ [axis]: mark.at }] },
    };
  });
}

function tooltipText(spec, byCategory, hovered) {
  const points = [hovered].flat().filter((point) => point.seriesIndex < spec.series.length);
  if (points.length === 0) return '';
  const head = byCategory ? points[0].name : `${spec.x.label}: ${formatted(points[0].value[0], spec.x.format)}`;
  const lines = points.map((point) => `${point.seriesName}: ${formatted(byCategory ? point.value : point.value[1], spec.y.format)}`);
  return element('div', 'tip', [head, ...lines].join('\n'));
}

function chartOption(spec, periods, width) {
  const names = spec.overPeriods ? periods : spec.categories;
  const byCategory = names.length > 0;
  const ys = spec.series.flatMap((series) => series.y).filter((y) => y !== null);
  const xs = spec.series.flatMap((series) => series.x || []);
  const xAxis = byCategory ? categoryAxis(spec, names) : valueAxis(spec.x, xs, false);
  if (!byCategory && xs.length === 0) Object.assign(xAxis, { min: 0, max: 'dataMax', splitNumber: 8 });
  const yAxis = valueAxis(spec.y, ys, spec.series.some((series) => series.shape === 'BARS'));
  if (spec.ceiling) Object.assign(yAxis, axisUpTo(spec.ceiling));
  const [across, up] = spec.sideways ? [yAxis, xAxis] : [xAxis, yAxis];
  const acrossLabel = (spec.sideways ? spec.y : spec.x).label;
  const series = [...spec.series.map((each, i) => seriesOption(spec, each, i, byCategory)), ...markSeries(spec, byCategory)];
  const legendLines = series.length < 2 ? 0 : legendHeight(series.map((each) => each.name), width);
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    legend: { show: legendLines > 0, left: 0, top: 0, padding: [2, 0], itemHeight: 10, itemWidth: 20, itemGap: 10, textStyle: { color: INK }, formatter: shortened },
    grid: { left: 32, right: 24, top: 14 + 22 * legendLines, bottom: 30, containLabel: true },
    tooltip: { trigger: 'axis', confine: true, formatter: (hovered) => tooltipText(spec, byCategory, hovered) },
    xAxis: { ...across, name: acrossLabel, nameLocation: 'middle', nameGap: 28, nameTextStyle: { color: MUTED } },
    yAxis: up,
    series,
  };
}

function shortened(name) {
  return name.length > 40 ? name.slice(0, 39) + '…' : name;
}

/** The lines that a legend takes, from a generous width for each letter. */
function legendHeight(names, width) {
  let lines = 1;
  let used = 0;
  for (const name of names) {
    const needed = 35 + 6.6 * shortened(name).length;
    if (used > 0 && used + needed > width) [lines, used] = [lines + 1, 0];
    used += needed;
  }
  return lines;
}

/** Replaces the charts in `holder`, which must be on the page. */
function showCharts(holder, specs, periods = []) {
  holder.replaceChildren();
  for (const entry of drawn) {
    if (!entry.box.isConnected) {
      entry.chart.dispose();
      drawn.delete(entry);
    }
  }
  const boxes = specs.map((spec) => {
    const box = element('div', 'chart');
    box.setAttribute('role', 'img');
    box.setAttribute('aria-label', `${spec.title}: ${spec.y.label} by ${spec.x.label}`);
    // The library would lay an upright axis name over long tick labels, so it stands beside the chart.
    const upright = element('span', 'upright', (spec.sideways ? spec.x : spec.y).label);
    const figure = element('figure', spec.wide ? 'wide' : '', element('h3', '', spec.title), element('div', 'plot', upright, box));
    if (spec.caption) figure.append(element('figcaption', '', spec.caption));
    holder.append(figure);
    return box;
  });
  specs.forEach((spec, i) => {
    const entry = { spec, periods, box: boxes[i], chart: echarts.init(boxes[i], null, { renderer: 'svg' }) };
    drawn.add(entry);
    fit(entry, boxes[i].clientWidth);
  });
}

function fit(entry, width) {
  if (width > 0) {
    entry.chart.resize({ width });
    entry.chart.setOption(chartOption(entry.spec, entry.periods, width));
    entry.chart.getZr().flush();
  }
}

function fitToScreen() {
  drawn.forEach((entry) => fit(entry, entry.box.clientWidth));
}

// The page is still laid out for the screen when this event comes, so the paper's width is taken as known.
addEventListener('beforeprint', () => drawn.forEach((entry) => fit(entry, entry.spec.wide ? PRINT_WIDTH : PRINT_WIDTH / 2 - 8)));
addEventListener('afterprint', () => setTimeout(fitToScreen));
addEventListener('resize', fitToScreen);

const chartsShown = Promise.all([...document.querySelectorAll('.chart-sets')].map((sets) => {
  const picker = sets.querySelector('select');
  const show = async () => {
    const specs = await unpack(sets.querySelectorAll('script')[picker ? picker.selectedIndex : 0]);
    showCharts(sets.querySelector('.charts'), specs);
  };
  picker?.addEventListener('change', show);
  return show();
}));
