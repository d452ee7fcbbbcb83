// A stacked chart for each carrier and circuit: what is given above the axis, what is taken below. Its prices stand beneath it.

/** Power under the cursor, or else the energy of all that is shown. */
function flowFigure(values) {
  const [from, to] = focus();
  const power = mean(values, from, to);
  return view.cursor === null
    ? figure(power * (to - from) * report.units.energyPerPower, report.units.energy)
    : figure(power, report.units.power);
}

const flow = (name, look, values) => ({name, look, values, figure: () => flowFigure(values)});

/** The top edge of each layer, outermost first, as each is painted over the one before. */
function stack(flows, sign) {
  let top = view.edges.slice(1).fill(0);
  return flows.map(({values}) => {
    const means = binned(values);
    top = top.map((sum, bin) => sum + sign * means[bin]);
    return held(top);
  }).reverse();
}

/** What one side lacks to match the other, beyond the rounding of the page's data. */
function gap(short, full) {
  const at = (flows, t) => flows.reduce((sum, {values}) => sum + values[t], 0);
  return Float64Array.from({length: UNITS}, (_, t) => {
    const whole = at(full, t);
    const missing = whole - at(short, t);
    return missing > 1e-4 * (1 + whole) ? missing : 0;
  });
}

/** Those that run most steadily lie next to the axis. */
function flows(ports) {
  const active = values => values.reduce((count, value) => count + (value > NOISE), 0);
  return ports.map(port => ({port, units: active(port.values)})).filter(item => item.units > 0)
    .sort((a, b) => b.units - a.units)
    .map(({port}) => flow(port.ledger.id, paintOf(port.ledger.id), port.values));
}

function sides(carrier, result) {
  const own = list => entries(list).filter(entry => entry.carrier === carrier && entry.result === result);
  const [given, taken] = [flows(own('given')), flows(own('taken'))];
  const open = (name, values) => (isZero(values) ? [] : [flow(name, ALARM, values)]);
  return {
    given: [...given, ...open('unserved', gap(given, taken))],
    taken: [...taken, ...open('dumped', gap(taken, given))],
  };
}

const layers = ({given, taken}) => [...stack(given, 1), ...stack(taken, -1)];
const areas = flows => flows.toReversed().map(({look}) => ({paths: STEPS, width: 0, fill: fillOf(look), fillTo: 0}));

function zeroLine(chart) {
  chart.ctx.save();
  chart.ctx.fillStyle = '#fff';
  chart.ctx.fillRect(chart.bbox.left, Math.round(chart.valToPos(0, 'y', true)), chart.bbox.width, devicePixelRatio);
  chart.ctx.restore();
}

/** All of `peers` share one scale. */
function stackedChart(label, head, own, peers, height) {
  return plot({
    label,
    heading: head,
    height,
    series: [...areas(own.given), ...areas(own.taken)],
    legends: [legend(own.given, own.taken.length > 0 && 'Given'), legend(own.taken, 'Taken')],
    hooks: {draw: [zeroLine]},
    data: () => ({columns: layers(own), range: range([0, ...peers.flatMap(layers)])}),
  });
}

/** Lines if any price varies, and else just the figures. */
function priceChart(carrier) {
  const varies = values => values.some(value => value !== values[0]);
  const all = entries('prices').filter(price => price.carrier === carrier && !isZero(price.values));
  const prices = [...grouped(all, price => price.series).values()]
    .sort((a, b) => total(b[0].values) - total(a[0].values))
    .map((same, i) => {
      const {values} = same[0];
      const prefix = varies(values) ? 'mean ' : '';
      return {
        name: [...new Set(same.map(price => `${price.ledger.id} ${words(price.term)}`))].join(', '),
        look: {colour: INK, dash: DASHES[i % DASHES.length]},
        values,
        figure: () => (view.cursor === null ? prefix : '') + figure(mean(values, ...focus()), report.units.energyPrice),
      };
    });
  if (!prices.some(price => varies(price.values))) {
    return prices.length > 0 && el('ul.legend', el('li.side', 'Price'),
      prices.map(price => el('li', price.name, ' ', el('b', price.figure()))));
  }
  return plot({
    label: `Prices of ${carrier}`,
    height: 80,
    timed: false,
    series: prices.map(({look}) => ({paths: STEPS, stroke: look.colour, width: 1.5, dash: look.dash})),
    legends: [legend(prices, 'Price')],
    data() {
      const columns = prices.map(price => held(binned(price.values)));
      return {columns, range: range([0, ...columns])};
    },
  });
}

function balances() {
  const carriers = [...new Set([...entries('given'), ...entries('taken')].map(port => port.carrier))];
  const rank = carrier => (carrier === 'electricity' ? 0 : carrier.startsWith('heat') ? 1 : 2);
  return carriers.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en')).map(carrier => {
    const all = report.results.map(result => sides(carrier, result));
    return all.some(one => one.given.length) && el('section.balance',
      heading('h2', carrier, `${report.units.power}, given above and taken below`),
      all.map((own, i) => stackedChart(
        `Balance of ${carrier}`, several && el('h3', report.results[i].name), own, all, several ? 150 : 190)),
      priceChart(carrier));
  });
}

/** The conflicts that are powers, over time. */
function shortfall() {
  const powers = report.conflicts.filter(item => item.unit === report.units.power && Math.round(item.at) < UNITS);
  const given = [...grouped(powers, conflictName)].map(([name, items], i) => {
    const values = new Float64Array(UNITS);
    items.forEach(item => { values[Math.round(item.at)] += item.amount; });
    return flow(name, i ? paint(i - 1) : ALARM, values);
  });
  const own = {given, taken: []};
  return given.length > 0 && el('section', heading('h2', 'Where it falls short', report.units.power),
    stackedChart('Shortfall', false, own, [own], 130));
}
