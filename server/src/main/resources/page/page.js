import {byId, say} from './dom.js';
import {connectForm, showExamples, showSolvers} from './form.js';
import {refreshLive} from './live.js';
import {connectPlans, listPlans} from './plans.js';
import {showPlugins} from './plugins.js';
import {json} from './service.js';

const REFRESH_MILLIS = 3000;

async function refreshPlugins() {
  const plugins = await json('plugins');
  showPlugins(plugins);
  showSolvers(plugins.solvers);
}

async function refresh() {
  if (!document.hidden) {
    try {
      await Promise.all([refreshLive(), listPlans(), refreshPlugins(), json('examples').then(showExamples)]);
      say(byId('offline'), '');
    } catch (error) {
      say(byId('offline'), `${error.message} What you see may be out of date.`);
      // Asking again would open the browser's prompt again and again.
      if (error.status === 401) return;
    }
  }
  setTimeout(refresh, REFRESH_MILLIS);
}

connectForm();
connectPlans();
refresh();
