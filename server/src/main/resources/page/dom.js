// Text enters the page only as text nodes and attribute values, never as markup.

export const byId = id => document.getElementById(id);

/** An element. A function among the attributes is a listener, and what is false or missing is left out. */
export function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

/** Replaces the content only if it differs, and keeps the focus and what is unfolded. */
export function fill(parent, ...children) {
  const next = el('div', {}, ...children);
  next.querySelector('details')?.toggleAttribute('open', parent.querySelector('details')?.open ?? false);
  if (next.innerHTML === parent.innerHTML) return;
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  parent.replaceChildren(...next.childNodes);
  if (focused) byId(focused)?.focus({preventScroll: true});
}

export function say(element, text) {
  fill(element, text);
  element.hidden = !text;
}

const TONES = {
  optimal: 'good', feasible: 'good', ok: 'good', relaxed: 'warn', stale: 'warn', cancelled: 'warn',
  infeasible: 'bad', unsolved: 'bad', error: 'bad', expired: 'bad',
};

export const badge = word => el('span', {class: `badge ${TONES[word] ?? ''}`}, word);

export const note = (tone, text) => text && el('p', {class: `note ${tone}`}, text);

/** Labelled figures; those without a value are left out. */
export const figures = values => el('dl', {}, Object.entries(values).map(
  ([label, value]) => value && el('div', {}, el('dt', {}, label), el('dd', {}, value))));

export const amount = (value, unit) => Number.isFinite(value)
  && `${value.toLocaleString('en', {maximumFractionDigits: 2, signDisplay: 'negative'})} ${unit ?? ''}`.trim();

export const moment = iso => iso && new Date(iso).toLocaleString('en-GB',
  {day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit', timeZoneName: 'short'});
