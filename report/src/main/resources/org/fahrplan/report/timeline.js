// A row for each plant that is switched or has coded states, such as a fuel cell's phases.

const ROW_HEIGHT = 36;
const BAR_HEIGHT = 14;
const STATE_COLOURS = ['#e69f00', '#56b4e9', '#d55e00', '#332288', '#009e73', '#cc79a7', '#f0e442', '#999999'];

const statePaint = code => ({
  colour: STATE_COLOURS[(code - 1) % STATE_COLOURS.length], stripes: Math.floor((code - 1) / STATE_COLOURS.length)});

/** Coded states say more than a switch, and take its place. */
function timelineRows() {
  const shown = entries('readings').filter(({labels, kind, ledger}) =>
    labels.length || (kind === 'switch' && !ledger.readings.some(other => other.labels.length)));
  return [...grouped(shown, row => `${row.ledger.id}/${row.name}`).values()].flat().map(row => {
    const coded = row.labels.length > 0;
    const labels = coded ? row.labels : ['off', 'on'];
    const looks = labels.map((label, code) => code && (coded ? statePaint(code) : paintOf(row.ledger.id)));
    return {
      name: row.ledger.id + (several ? ` · ${row.result.name}` : ''),
      codes: row.values.map(Math.round), coded, labels, looks, fills: looks.map(look => look && fillOf(look)), note: el('small'),
    };
  });
}

/** The state under the cursor, or else how long and how often it runs. */
function rowFigure({codes, labels}) {
  const [from, to] = focus();
  if (view.cursor !== null && to - from === 1) return labels[codes[from]] ?? `${codes[from]}`;
  const shown = codes.subarray(from, to);
  const runs = shown.filter((code, t) => code > 0 && !(shown[t - 1] > 0)).length;
  const hours = shown.filter(code => code > 0).length * clock.step / HOUR;
  return runs ? `${plain.format(hours)}\u00a0h in ${runs} run${runs > 1 ? 's' : ''}` : labels[0];
}

/** In a bin, each state fills its share of the bar's height. */
function drawRow(chart, row, index) {
  const {ctx, bbox} = chart;
  const height = BAR_HEIGHT * devicePixelRatio;
  const bottom = bbox.top + ((index + 1) * ROW_HEIGHT - 4) * devicePixelRatio;
  const x = view.edges.map(edge => Math.round(chart.valToPos(edge, 'x', true)));
  ctx.fillStyle = '#eef1f5';
  ctx.fillRect(bbox.left, bottom - height, bbox.width, height);
  for (let bin = 0; bin + 1 < x.length; bin++) {
    const codes = row.codes.subarray(view.edges[bin], view.edges[bin + 1]);
    let top = bottom;
    for (let code = 1; code < row.labels.length; code++) {
      const share = height * codes.reduce((count, other) => count + (other === code), 0) / codes.length;
      top -= share;
      ctx.fillStyle = row.fills[code];
      ctx.fillRect(x[bin], top, x[bin + 1] - x[bin], share);
    }
  }
}

function timeline() {
  const rows = timelineRows();
  const states = rows.filter(row => row.coded)
    .flatMap(row => row.labels.map((name, code) => ({name, code, look: row.looks[code]})).slice(1));
  const keys = [...grouped(states, state => `${state.code} ${state.name}`).values()].map(same => same[0]);
  const name = (row, i) => {
    const element = el('div.row', row.name, ' ', row.note);
    element.style.top = `${i * ROW_HEIGHT}px`;
    return element;
  };
  return rows.length > 0 && el('section.timeline', heading('h2', 'Plants', 'when each runs'), plot({
    label: 'Timeline of the plants',
    height: rows.length * ROW_HEIGHT + 32,
    series: [{}],
    valueAxis: {grid: {show: false}, values: () => []},
    legends: [legend(keys), {tell: () => rows.forEach(row => row.note.replaceChildren(rowFigure(row)))}],
    hooks: {
      init: [chart => chart.over.append(...rows.map(name))],
      draw: [chart => {
        // The library remembers which fill it set last.
        chart.ctx.save();
        rows.forEach((row, i) => drawRow(chart, row, i));
        chart.ctx.restore();
      }],
    },
    data: () => ({columns: [view.edges.map(() => null)], range: [0, 1]}),
  }));
}
