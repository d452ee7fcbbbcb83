// Puts the page together.

document.title = `${report.building}: ${report.kind} – Fahrplan`;

const charts = [shortfall(), balances(), timeline(), levels(), costSoFar()];
const main = el(report.results.length === 1 ? 'main.single' : 'main.several',
  trouble(),
  el('aside', report.results.length > 0 && totals(), notes(), costTable(), !narrow && energyTable()),
  view.charts.length > 0 && el('div.charts', controls(), charts));
const period = [report.kind, clock.span(0, UNITS), report.clock.zone, `in steps of ${clock.duration(1)}`];
document.body.append(
  el('header', el('h1', report.building), el('p', period.filter(Boolean).join(' · ')), el('span.brand', 'Fahrplan')), main);

if (view.charts.length) {
  let width = main.clientWidth;
  reset();
  new ResizeObserver(() => {
    if (width !== main.clientWidth) {
      width = main.clientWidth;
      requestAnimationFrame(() => show(view.from, view.to));
    }
  }).observe(main);
}
