// What all charts share: the stretch of time that is shown, and the cursor.
// Where time units are too narrow to see, they are joined into bins, so a year draws as fast as a day.

const view = {from: 0, to: UNITS, edges: [], size: 1, cursor: null, charts: []};

const mean = (values, from, to) => {
  let sum = 0;
  let count = 0;
  for (let t = from; t < to; t++) {
    if (!Number.isNaN(values[t])) {
      sum += values[t];
      count++;
    }
  }
  return sum / count;
};

/** One number for each bin. */
const binned = (values, summary = mean) => view.edges.slice(1).map((to, bin) => summary(values, view.edges[bin], to));

/** The units under the cursor, or else all that are shown. */
const focus = () => (view.cursor === null ? [view.from, view.to] : view.edges.slice(view.cursor, view.cursor + 2));

function binSize(units, width) {
  const least = units / Math.max(100, width / 2);
  const round = [5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR, DAY, 7 * DAY].map(length => length / clock.step);
  return least <= 1 ? 1 : round.find(size => size >= least && Number.isInteger(size)) ?? Math.ceil(least);
}

function show(from, to) {
  const units = Math.min(UNITS, Math.max(2, Math.round(to - from)));
  view.from = Math.max(0, Math.min(UNITS - units, Math.round(from)));
  view.to = view.from + units;
  view.size = binSize(units, view.charts[0].width());
  view.edges = [view.from];
  while (view.edges.at(-1) < view.to) {
    view.edges.push(Math.min(view.to, (Math.floor(view.edges.at(-1) / view.size) + 1) * view.size));
  }
  view.cursor = null;
  view.charts.forEach(chart => chart.draw());
  tell();
}

function point(position) {
  const bin = position === null ? -1 : view.edges.findIndex(edge => edge > position) - 1;
  const cursor = bin < 0 ? null : bin;
  if (cursor !== view.cursor) {
    view.cursor = cursor;
    tell();
  }
}

function zoom(factor) {
  const middle = (view.from + view.to) / 2;
  const half = (view.to - view.from) * factor / 2;
  show(middle - half, middle + half);
}

function pan(direction) {
  const by = direction * Math.ceil((view.to - view.from) / 2);
  show(view.from + by, view.to + by);
}

const reset = () => show(0, UNITS);
const isWhole = () => view.to - view.from === UNITS;

const readout = el('output');
const buttons = [
  ['←', 'Earlier', () => pan(-1), () => view.from === 0],
  ['→', 'Later', () => pan(1), () => view.to === UNITS],
  ['+', 'Zoom in', () => zoom(0.5), () => view.to - view.from <= 2],
  ['−', 'Zoom out', () => zoom(2), isWhole],
  ['Reset', 'Reset the zoom', reset, isWhole],
].map(([text, title, onclick, idle]) => ({idle, button: Object.assign(el('button', text), {title, ariaLabel: title, onclick})}));

const controls = () => el('nav', readout, el('span.quiet', 'Drag across a chart to zoom'), buttons.map(item => item.button));

/** Writes the time and every legend's figures. */
function tell() {
  readout.replaceChildren(
    clock.span(...focus()), el('small', view.size > 1 && `  ·  means over ${clock.duration(view.size)}`));
  buttons.forEach(({button, idle}) => button.setAttribute('aria-disabled', idle()));
  view.charts.forEach(chart => chart.tell());
}
