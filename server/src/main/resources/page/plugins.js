import {badge, byId, el, fill, note} from './dom.js';

const tags = (title, names) => [el('h3', {}, title),
  el('div', {class: 'tags'}, names.length ? names.map(name => el('span', {class: 'badge'}, name)) : 'None.')];

export function showPlugins({solvers, components, bundles, problems}) {
  fill(byId('plugins'),
    note('warn', [...bundles.filter(each => each.problem).map(each => `${each.file}: ${each.problem}`), ...problems].join('\n')),
    tags('Solvers', solvers),
    tags('Components', components),
    el('details', {}, el('summary', {id: 'bundles'}, `${bundles.length} bundles`),
      el('ul', {class: 'rows'}, bundles.map(each => el('li', {},
        el('span', {}, each.name ?? each.file, el('small', {}, each.version)), badge(each.state))))));
}
