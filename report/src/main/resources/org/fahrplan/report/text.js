// The data, and the making of elements and figures. Users' text only ever becomes a text node.

const report = JSON.parse(document.getElementById('data').textContent);
const UNITS = report.clock.units;
const NOISE = 1e-6;
const several = report.results.length > 1;

const pool = report.pool.map(values =>
  values.length === 1 ? new Float64Array(UNITS).fill(values[0] ?? NaN) : Float64Array.from(values, v => v ?? NaN));

/** An element, named like 'td.number'. Children that are false or empty are left out. */
function el(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  children.flat(Infinity).filter(Boolean).forEach(child => element.append(child));
  return element;
}

const formats = [];

function fixed(value, digits) {
  formats[digits] ??= new Intl.NumberFormat('en', {minimumFractionDigits: digits, maximumFractionDigits: digits});
  return formats[digits].format(Math.abs(value) < 0.5 * 10 ** -digits ? 0 : value).replace('-', '−');
}

/** About three digits, with the unit. */
function figure(value, unit) {
  if (Number.isNaN(value)) return '–';
  const size = Math.abs(value);
  const digits = size < NOISE ? 0 : Math.max(0, Math.min(6, 2 - Math.floor(Math.log10(size))));
  return fixed(value, digits) + (unit === '1' ? '' : '\u00a0' + unit);
}

const money = value => fixed(value, Math.abs(value) > NOISE && Math.abs(value) < 0.01 ? 4 : 2);
const words = name => name.replace(/([a-z])([A-Z])(?=[a-z])/g, (all, a, b) => `${a} ${b.toLowerCase()}`);
const isZero = values => values.every(value => !(Math.abs(value) > NOISE));
const total = numbers => numbers.reduce((a, b) => a + b, 0);

/** The items by key, in the order in which the keys first occur. */
function grouped(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

/** The entries of one of the ledgers' lists over all results, each with its ledger, result and values. */
function entries(list) {
  return report.results.flatMap(result => result.ledgers.flatMap(ledger =>
    ledger[list].map(entry => ({...entry, ledger, result, values: pool[entry.series]}))));
}
