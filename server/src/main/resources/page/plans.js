import {amount, badge, byId, el, figures, fill, moment, note} from './dom.js';
import {address, json, request} from './service.js';

const FORMATS = {h5: 'HDF5', csv: 'CSV', json: 'JSON'};
const BATCH = 8;
const PROGRESS_MILLIS = 400;
const RETRY_MILLIS = 2000;

let listed = BATCH;
let visit = 0;
let asked;

const openId = () => /^#([\w-]+)$/.exec(location.hash)?.[1];
const unfinished = plan => plan.state === 'queued' || plan.state === 'running';
const word = plan => plan.state === 'cancelled' ? plan.state : plan.status;
const percent = share => amount(share == null ? null : 100 * share, '%');
const complain = error => alert(error.message);

function showProgress(plan) {
  // The button stays in place while the figures change, or a click could miss it.
  if (!byId('progress')) {
    const cancel = () => request(`plans/${plan.id}/cancel`, {method: 'POST'}).catch(complain);
    fill(byId('plan-body'), el('div', {id: 'progress'}), el('progress', {'aria-label': 'Planning'}),
      el('div', {class: 'actions'}, el('button', {id: 'cancel', click: cancel}, 'Cancel'),
        el('span', {class: 'soft'}, 'The best schedule so far is kept.')));
  }
  const {seconds, objective, gap} = plan.progress ?? {};
  fill(byId('progress'), figures({
    'Time': amount(Math.floor(seconds ?? 0), 's'),
    'Best cost so far': amount(objective, plan.priceUnit) || 'none yet',
    'Gap': percent(gap),
  }));
}

function showOutcome(plan) {
  const link = (path, text, more) => el('a', {class: 'button', href: address(`plans/${plan.id}/${path}`), ...more}, text);
  if (document.activeElement.id === 'cancel') byId('plan-title').focus();
  fill(byId('plan-body'),
    figures({
      'Cost': amount(plan.objective, plan.priceUnit),
      'Gap': percent(plan.gap),
      'Solver': plan.solver,
      'Time': amount(plan.solveSeconds, 's'),
    }),
    note('bad', plan.errors?.join('\n')),
    note(plan.schedule ? 'warn' : 'bad', plan.explanation),
    note('warn', plan.warnings?.join('\n')),
    plan.status === 'infeasible' && el('p', {class: 'soft'}, 'Best effort looks for the schedule that falls short the least.'),
    plan.schedule && [
      el('div', {class: 'actions'},
        Object.entries(FORMATS).map(([ending, name]) => link(`schedule.${ending}`, `↓ ${name}`,
          {download: `schedule.${ending}`, 'aria-label': `Download the schedule as ${name}`})),
        link('report', 'Report in a new tab', {target: '_blank'})),
      el('iframe', {title: 'Report', src: address(`plans/${plan.id}/report`)}),
    ]);
}

function showHead(title, state) {
  fill(byId('plan-title'), title);
  fill(byId('plan-state'), state && badge(state));
}

/** Shows the plan that the address names, until it has ended or another is opened. */
async function followPlan() {
  const mine = ++visit;
  const id = openId();
  showHead('Result');
  fill(byId('plan-body'), !id && el('p', {class: 'empty'}, 'Choose a building’s files or an example. Its schedule appears here.'));
  if (id) {
    byId('plan-title').focus({preventScroll: true});
    byId('plan-title').scrollIntoView({block: 'nearest'});
  }
  while (id && mine === visit) {
    const plan = await json(`plans/${id}`).catch(error => error);
    if (mine !== visit) return;
    const failed = plan instanceof Error;
    if (failed) {
      fill(byId('plan-body'), note('bad', plan.message));
      if (plan.status < 500) return;
    } else {
      showHead(plan.building, word(plan));
      if (!unfinished(plan)) {
        showOutcome(plan);
        byId('plan').scrollIntoView({block: byId('plan').offsetLeft > byId('new').offsetLeft ? 'nearest' : 'start'});
        return listPlans().catch(() => {});
      }
      showProgress(plan);
    }
    await new Promise(resume => setTimeout(resume, failed ? RETRY_MILLIS : PROGRESS_MILLIS));
  }
}

async function remove(plan) {
  await request(`plans/${plan.id}`, {method: 'DELETE'});
  if (plan.id === openId()) location.hash = '';
  await listPlans();
  byId('earlier-title').focus();
}

function row(plan) {
  // The first press only asks, since nothing brings a plan back.
  const press = ({target}) => {
    if (asked === plan.id) return remove(plan).catch(complain);
    asked = plan.id;
    target.textContent = 'Really?';
  };
  const blur = ({target}) => {
    // A refresh takes the button away, and gives the focus to its successor.
    setTimeout(() => {
      if (!target.isConnected) return;
      if (asked === plan.id) asked = undefined;
      target.textContent = 'Delete';
    });
  };
  const details = [moment(plan.submitted), amount(plan.objective, plan.priceUnit)].filter(Boolean).join(' · ');
  return el('li', {},
    el('a', {id: `open-${plan.id}`, href: `#${plan.id}`, 'aria-current': plan.id === openId()},
      plan.building, el('small', {}, details)),
    badge(word(plan)),
    el('button', {id: `delete-${plan.id}`, class: 'quiet', 'aria-describedby': `open-${plan.id}`, click: press, blur},
      asked === plan.id ? 'Really?' : 'Delete'));
}

export async function listPlans() {
  const {plans} = await json('plans');
  fill(byId('plans'), plans.length ? plans.slice(0, listed).map(row) : el('li', {class: 'soft'}, 'None yet.'));
  byId('more').hidden = plans.length <= listed;
}

export function connectPlans() {
  addEventListener('hashchange', followPlan);
  byId('more').addEventListener('click', () => {
    listed += 4 * BATCH;
    listPlans().catch(complain);
  });
  followPlan();
}
