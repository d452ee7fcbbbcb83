// Lines for what holds at a unit's end: levels and temperatures with their bounds, and the cost so far.

const extreme = pick => (values, from, to) => values.subarray(from, to).reduce((a, b) => pick(a, b));

/** The values at the edges of the bins. That before the first unit is not in a schedule. */
function atEdges(values, before = NaN, summary = mean) {
  const first = view.from > 0 ? values[view.from - 1] : before;
  return [first, ...binned(values, summary)].map(value => (Number.isNaN(value) ? null : value));
}

const lookOf = (result, alone) => {
  const index = report.results.indexOf(result);
  return several ? {colour: ['#d55e00', '#0072b2', '#009e73'][index % 3], dash: DASHES[index % 4]} : {colour: alone, dash: []};
};

/** The last value that is shown, or that under the cursor. */
function levelFigure(values, unit) {
  const [from, to] = focus();
  return view.cursor === null ? `ends at ${figure(values[to - 1], unit)}` : figure(mean(values, from, to), unit);
}

/** Results that are compared may differ in a bound, so each distinct one is drawn. */
function bounds(readings) {
  const all = readings.flatMap(reading => reading.limits);
  return [...grouped(all, limit => `${limit.series} ${limit.rule}`).values()].map(([{rule, series}]) => {
    const values = pool[series];
    const dots = !values.some((value, t) => t > 0 && !Number.isNaN(value + values[t - 1]));
    const level = () => {
      const known = values.subarray(...focus()).filter(Number.isFinite);
      if (!known.length) return '–';
      const [low, high] = [Math.min, Math.max].map(pick => extreme(pick)(known, 0, known.length));
      return (low < high ? `${figure(low, '1')} to ` : '') + figure(high, readings[0].unit);
    };
    return {name: rule, values, look: {colour: dots ? INK : MUTED, dash: DASHES[2], dots}, figure: level};
  }).filter(({values}) => values.some(Number.isFinite) && (readings[0].unit === '°C' || !isZero(values)));
}

function levelChart(readings) {
  const {ledger, name, unit} = readings[0];
  // Yellow is too faint for a line.
  const own = paintOf(ledger.id).colour.replace('#f0e442', '#a39800');
  const lines = readings.map(({result, values}) => ({
    name: several ? result.name : ledger.id, values, look: lookOf(result, own), figure: () => levelFigure(values, unit)}));
  const limits = bounds(readings);
  const zero = unit === '°C' ? [] : [0];
  // In bins, a band spans each line's lowest and highest value.
  const spread = (values, pick) => (view.size > 1 ? atEdges(values, NaN, extreme(pick)) : view.edges.map(() => null));
  return plot({
    label: `${words(name)} of ${ledger.id}`,
    heading: heading('h3', ledger.id, `${ledger.element}, ${words(name)}` + (unit === '1' ? '' : ` in ${unit}`)),
    height: several ? 160 : 130,
    series: [
      ...lines.flatMap(({look}) => [{width: 0, stroke: look.colour}, {width: 0, stroke: look.colour}, {
        stroke: look.colour, dash: look.dash, width: 2, points: {show: UNITS === 1},
        fill: () => (zero.length && !several && view.size === 1 ? `${look.colour}22` : null)}]),
      ...limits.map(({look}) => ({
        stroke: look.colour, dash: look.dash, width: look.dots ? 0 : 1.5, points: {show: look.dots, size: 8, width: 1, fill: INK}}))],
    bands: lines.map(({look}, i) => ({series: [3 * i + 1, 3 * i + 2], fill: `${look.colour}30`})),
    legends: [legend([...lines, ...limits])],
    data() {
      const columns = [
        ...lines.flatMap(({values}) => [spread(values, Math.max), spread(values, Math.min), atEdges(values)]),
        ...limits.map(({values, look}) => atEdges(values, look.dots ? NaN : values[0]))];
      return {columns, range: range([...zero, ...columns])};
    },
  });
}

const isFlag = reading => reading.unit === '1' && reading.values.every(value => value === 0 || value === 1);

function levels() {
  const all = grouped(entries('readings'), reading => `${reading.ledger.id}/${reading.name}`);
  const charts = [...all.values()].filter(same => !same[0].labels.length && !same.every(isFlag)).map(levelChart);
  return charts.length > 0 && el('section.levels', heading('h2', 'Levels and temperatures', 'at the end of each time unit'), charts);
}

function costSoFar() {
  const lines = report.results.map(result => {
    const costs = result.ledgers.map(ledger => pool[ledger.cost]);
    let sum = 0;
    const values = Float64Array.from({length: UNITS}, (_, t) => costs.reduce((more, cost) => more + cost[t], 0))
      .map(cost => (sum += cost));
    return {name: result.name, values, look: lookOf(result, INK), figure: () => figure(values[focus()[1] - 1], report.units.price)};
  });
  return lines.length > 0 && el('section', heading('h2', 'Cost so far', `${report.units.price}; one-off amounts fall at the end`), plot({
    label: 'Cost so far',
    height: 150,
    series: lines.map(({look}) => ({stroke: look.colour, dash: look.dash, width: 2})),
    legends: [legend(lines)],
    data() {
      const columns = lines.map(({values}) => atEdges(values, 0, (all, from, to) => all[to - 1]));
      return {columns, range: range(columns)};
    },
  }));
}
