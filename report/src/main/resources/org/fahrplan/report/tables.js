// What is told in words and figures: the cost, where it arises, and what stands in the way.

const MOST_CONFLICTS = 200;

const ledgerCost = ledger => total(ledger.terms.map(term => term.sum));
const resultCost = result => total(result.ledgers.map(ledgerCost));

function saving(result) {
  const first = report.results[0];
  const less = resultCost(first) - resultCost(result);
  const share = resultCost(first) > NOISE ? ` (${fixed(100 * Math.abs(less) / resultCost(first), 1)}\u00a0%)` : '';
  return result !== first && el('p.saving',
    `${money(Math.abs(less))}\u00a0${report.units.price}${share} ${less < -NOISE ? 'more' : 'less'} than ${first.name.toLowerCase()}`);
}

function totals() {
  return el('div.totals', report.results.map(result => el('section',
    el('h2', result.name),
    el('p.total', money(resultCost(result)), el('small', ` ${report.units.price}`)),
    saving(result),
    result.facts.map(fact => el('p.quiet', fact)))));
}

function costTable() {
  const terms = entries('terms').filter(term => Math.abs(term.sum) > NOISE);
  const sums = own => report.results.map(result => total(own.filter(term => term.result === result).map(term => term.sum)));
  const components = [...grouped(terms, term => term.ledger.id)].sort((a, b) => sums(b[1])[0] - sums(a[1])[0]);
  const largest = Math.max(NOISE, ...components.flatMap(([, own]) => sums(own).map(Math.abs)));
  const bar = (id, sum) => {
    const element = el('div.bar');
    Object.assign(element.style, {width: `${100 * Math.abs(sum) / largest}%`, background: paintOf(id).colour});
    return element;
  };
  const rows = components.map(([id, own]) => [
    el('tr.component', el('th', swatch(paintOf(id)), id), sums(own).map(sum => el('td.number', money(sum), bar(id, sum)))),
    [...grouped(own, term => term.name)].map(([name, same]) =>
      el('tr.term', el('th', words(name)), sums(same).map(sum => el('td.number', money(sum)))))]);
  return rows.length > 0 && el('section.costs',
    heading('h2', 'Where the cost arises', `${report.units.price}; yields are negative`),
    el('table', several && el('thead', el('tr', el('td'), report.results.map(result => el('th.number', result.name)))),
      el('tbody', rows)));
}

function energyTable() {
  const ports = ['given', 'taken'].flatMap(side => entries(side).map(port => ({...port, side}))).filter(port => !isZero(port.values));
  const rows = [...grouped(ports, port => port.ledger.id)].map(([id, own]) => [
    el('tr.component', el('th', swatch(paintOf(id)), id, ' ', el('small', own[0].ledger.element)), el('td')),
    own.map(port => el('tr.term', el('th', `${port.side === 'given' ? 'gives' : 'takes'} ${port.carrier}`),
      el('td.number', figure(total(port.values) * report.units.energyPerPower, '1'))))]);
  return !several && rows.length > 0 && el('section.energy', heading('h2', 'Energy', report.units.energy + (report.conflicts.length ? '; demands in full' : '')), el('table', el('tbody', rows)));
}

const conflictName = ({what, component}) => (component && !what.includes(`"${component}"`) ? `${component}: ${what}` : what);

function trouble() {
  const {conflicts, explanation, results} = report;
  const rows = conflicts.slice(0, MOST_CONFLICTS).map(item =>
    el('tr', el('td', clock.moment(item.at)), el('td', conflictName(item)), el('td.number', figure(item.amount, item.unit))));
  const count = `${fixed(conflicts.length, 0)} conflict${conflicts.length > 1 ? 's' : ''}`;
  const list = rows.length > 0 && Object.assign(
    el('details', el('summary', rows.length < conflicts.length ? `The first ${rows.length} of ${count}` : count),
      el('table', el('thead', el('tr', el('th', 'When'), el('th', 'What'), el('th.number', 'By'))), el('tbody', rows))),
    {open: rows.length <= 8});
  return (explanation || list || !results.length) && el('section.trouble',
    el('h2', results.length ? 'This schedule falls short' : 'There is no schedule'), el('p', explanation), list);
}

const notes = () => report.notes.length > 0 && el('section.notes', el('h2', 'Notes'), el('ul', report.notes.map(note => el('li', note))));
