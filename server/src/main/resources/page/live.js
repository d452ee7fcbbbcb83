import {amount, badge, byId, el, figures, fill, moment, note} from './dom.js';
import {address, json} from './service.js';

function age(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return 'under a minute';
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`;
}

function setPoint([name, {value, unit, kind}]) {
  const flag = kind === 'switch' || kind === 'flag';
  return el('p', {}, name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase(),
    el('b', {}, flag ? (value ? 'yes' : 'no') : amount(value, unit === '1' ? '' : unit)));
}

function show({state, reason, building, plan, unit, setPoints, measurements}) {
  fill(byId('live-title'), building ? `Live: ${building}` : 'Live');
  fill(byId('live-state'), badge(state));
  fill(byId('live-body'),
    note(unit ? 'warn' : 'bad', reason),
    plan && [
      figures({
        'Age of the plan': age(plan.ageSeconds),
        [state === 'expired' ? 'Ran out' : 'Runs out']: moment(plan.until),
        'Cost until then': amount(plan.objective, plan.priceUnit),
      }),
      plan.explanation !== reason && note('warn', plan.explanation),
      note('warn', plan.warnings.join('\n')),
    ],
    note('warn', measurements.filter(each => !each.used)
      .map(each => `${each.component}, ${each.attribute}: ${each.reason}`).join('\n')),
    unit && el('details', {},
      el('summary', {id: 'set-points'}, `Set points until ${moment(unit.until)}`),
      el('div', {class: 'cards'}, Object.entries(setPoints).map(([id, points]) => el('div', {},
        el('h3', {}, id), Object.entries(points).filter(([, {kind}]) => kind !== 'money').map(setPoint)))),
      el('p', {}, el('a', {id: 'live-csv', href: address('live/schedule.csv'), download: 'schedule.csv'},
        'The whole schedule as CSV'))));
}

export async function refreshLive() {
  try {
    show(await json('live'));
    byId('live').hidden = false;
  } catch (error) {
    // An old state must not pass as the present one.
    fill(byId('live-state'), badge('unknown'));
    fill(byId('live-body'));
    if (error.status !== 404) throw error;
    byId('live').hidden = true;
  }
}
