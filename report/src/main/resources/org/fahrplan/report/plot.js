// A chart on the shared time axis, and its legend.

const FONT = `11px ${getComputedStyle(document.body).fontFamily}`;
const narrow = innerWidth <= 600;
const AXIS_WIDTH = narrow ? 40 : 50;
const MARGIN = 20;
const STEPS = uPlot.paths.stepped({align: 1});
const GRID = {stroke: '#e8ecf1', width: 1};

/** For steps, which need a value at the last edge too. */
const held = values => [...values, values.at(-1)].map(value => (Number.isNaN(value) ? null : value));

const plain = new Intl.NumberFormat('en', {maximumSignificantDigits: 5});
const compact = new Intl.NumberFormat('en', {maximumSignificantDigits: 3, notation: 'compact'});

function axis(more) {
  const values = (chart, ticks) => {
    const format = ticks.some(tick => Math.abs(tick) >= 10000) ? compact : plain;
    return ticks.map(tick => format.format(tick + 0).replace('-', '−'));
  };
  return {font: FONT, stroke: MUTED, grid: GRID, ticks: {show: false}, size: AXIS_WIDTH, gap: 5, space: 22, values, ...more};
}

function timeAxis(labelled) {
  let ticks = [];
  return axis({
    size: labelled ? 24 : 8,
    gap: 8,
    splits: chart => {
      ticks = clock.ticks(view.from, view.to, (chart.width - AXIS_WIDTH - MARGIN) / 56);
      return ticks.map(tick => tick.position);
    },
    values: () => ticks.map(tick => (labelled ? tick.label : '')),
  });
}

/** From the lowest to the highest number with a margin, which is left out at 0. */
function range(lists) {
  const numbers = lists.flat().filter(Number.isFinite);
  const low = numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0);
  const high = numbers.reduce((a, b) => Math.max(a, b), low);
  const margin = high - low > NOISE ? (high - low) * 0.06 : Math.abs(high) * 0.1 || 1;
  return [low === 0 ? 0 : low - margin, high + margin];
}

/** Each item has a look, a name, and perhaps a function that gives its figure. */
function legend(items, side) {
  const figures = items.map(item => item.figure && el('b'));
  return {
    element: items.length > 0 && el('ul.legend', side && el('li.side', side),
      items.map((item, i) => el('li', swatch(item.look), item.name, ' ', figures[i]))),
    tell: () => figures.forEach((element, i) => {
      if (!element) return;
      // The room for a figure is set with the view, so that nothing jumps as the cursor moves.
      element.textContent = items[i].figure();
      if (view.cursor === null) element.style.minWidth = `${Math.max(7, 0.9 * element.textContent.length)}ch`;
    }),
  };
}

/**
 * Adds a chart to the view, and returns its element.
 * `data` gives the columns for the present bins, and the range of the values.
 */
function plot({label, heading, height, timed = true, series, bands = [], valueAxis, legends, data, hooks = {}}) {
  const box = Object.assign(el('div'), {role: 'img', ariaLabel: label});
  let extent;
  let chart;
  let pressed = false;
  const options = {
    series: [{}, ...series.map(one => ({points: {show: false}, ...one}))],
    bands,
    axes: [timeAxis(timed), axis(valueAxis)],
    scales: {x: {time: false, range: () => [view.from, view.to]}, y: {range: () => extent}},
    padding: [8, MARGIN, 0, 0],
    legend: {show: false},
    cursor: {
      y: false,
      points: {show: false},
      drag: {setScale: false, dist: 6},
      sync: {key: 'time', filters: {pub: type => type === 'mousemove'}},
      bind: {dblclick: () => reset},
    },
    hooks: {
      setCursor: [({cursor}) => point(cursor.left >= 0 ? chart.posToVal(cursor.left, 'x') : null)],
      setSelect: [({select}) => {
        const [from, to] = [select.left, select.left + select.width].map(x => chart.posToVal(x, 'x'));
        chart.setSelect({width: 0, height: 0}, false);
        if (pressed && to > from) show(from, to);
        pressed = false;
      }],
      ...hooks,
    },
  };
  box.addEventListener('mousedown', () => { pressed = true; }, true);
  view.charts.push({
    width: () => box.clientWidth - AXIS_WIDTH - MARGIN,
    draw() {
      const now = data();
      const size = {width: box.clientWidth, height};
      const columns = [view.edges, ...now.columns];
      extent = now.range;
      if (chart) {
        chart.setSize(size);
        chart.setData(columns);
      } else {
        chart = new uPlot({...options, ...size}, columns, box);
      }
    },
    tell: () => legends.forEach(one => one.tell()),
  });
  return el('figure', heading, box, legends.map(one => one.element));
}

const heading = (tag, title, note) => el('div.heading', el(tag, title), el('small', note));
