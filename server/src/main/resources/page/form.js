import {byId, el, fill, say} from './dom.js';
import {json, request} from './service.js';

const DOCUMENTS = ['configuration', 'situation'];
const SNIFFED_BYTES = 1 << 16;

let chosen = [];
let fromExample = false;

/** By the root element alone, so that the service can say what is wrong with the rest. NULs come from UTF-16. */
async function partOf(file) {
  const text = (await file.slice(0, SNIFFED_BYTES).text()).replaceAll('\0', '').replace(/<!--[^]*?-->/g, '');
  const root = /<([^?!\s][^\s/>]*)/.exec(text)?.[1].split(':').pop().toLowerCase();
  return DOCUMENTS.find(part => root === `building${part}`) ?? 'series';
}

async function add(files, example = false) {
  const added = await Promise.all(files.map(async file => ({file, part: await partOf(file).catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, choose the files in it.`);
  })})));
  const documents = DOCUMENTS.map(part => added.filter(each => each.part === part));
  const twice = documents.find(same => same.length > 1);
  if (twice) throw new Error(`${twice[0].file.name} and ${twice[1].file.name} are both a ${twice[0].part}. Choose one.`);
  if (example || (fromExample && documents.every(same => same.length))) chosen = [];
  fromExample = example;
  const replaces = (a, b) => a.part === b.part && (a.part !== 'series' || a.file.name === b.file.name);
  chosen = [...chosen.filter(old => !added.some(each => replaces(each, old))), ...added];
  showFiles();
}

function showFiles() {
  const remove = entry => () => {
    chosen = chosen.filter(each => each !== entry);
    showFiles();
    byId('chooser').focus();
  };
  byId('files').replaceChildren(...chosen.map(entry => el('li', {},
    el('span', {}, entry.file.name, el('small', {}, entry.part)),
    el('button', {type: 'button', class: 'quiet', 'aria-label': `Remove ${entry.file.name}`, click: remove(entry)},
      'Remove'))));
}

async function loadExample({name, files}) {
  const all = await Promise.all(files.map(async file => {
    const response = await request(`examples/${encodeURIComponent(name)}/${encodeURIComponent(file)}`);
    return new File([await response.blob()], file);
  }));
  // An example may hold further documents, such as what really happened, for other commands.
  const parts = await Promise.all(all.map(partOf));
  await add(all.filter((file, i) => parts[i] === 'series' || file.name === `${parts[i]}.xml`), true);
}

async function submit() {
  const missing = DOCUMENTS.filter(part => !chosen.some(each => each.part === part));
  if (missing.length) throw new Error(`Add the building’s ${missing.join(' and ')}, or pick an example.`);
  const body = new FormData();
  for (const {part, file} of chosen) {
    // A browser refuses a file that was edited since it was chosen, which would look like a dead service.
    const content = await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name} has changed or gone since you chose it. Choose it again.`);
    });
    body.append(part, new Blob([content]), file.name);
  }
  const options = new URLSearchParams([...new FormData(byId('form'))].filter(([, value]) => value));
  location.hash = (await json(`plans?${options}`, {method: 'POST', body})).id;
}

/** One action at a time, with its failure shown beside the button. */
async function attempt(action) {
  const button = byId('submit');
  if (button.ariaDisabled === 'true') return;
  button.ariaDisabled = 'true';
  say(byId('refusal'), '');
  await action().catch(error => say(byId('refusal'), error.message));
  button.ariaDisabled = 'false';
}

export function showExamples({examples}) {
  const plan = example => () => attempt(() => loadExample(example).then(submit));
  fill(byId('examples'), examples.length && el('span', {class: 'soft'}, 'Or plan an example:'),
    examples.map(example => el('button', {type: 'button', value: example.name, click: plan(example)}, example.name)));
}

export function showSolvers(names) {
  const select = byId('solver');
  const before = select.value;
  fill(select, new Option('Automatic', ''), names.map(name => new Option(name, name)));
  select.value = names.includes(before) ? before : '';
}

export function connectForm() {
  byId('form').addEventListener('submit', event => {
    event.preventDefault();
    attempt(submit);
  });
  byId('chooser').addEventListener('change', ({target}) => {
    const files = [...target.files];
    target.value = '';
    attempt(() => add(files));
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, event => {
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') attempt(() => add([...event.dataTransfer.files]));
    });
  }
}
