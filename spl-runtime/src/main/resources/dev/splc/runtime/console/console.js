// Polls the run, works out rates, and keeps what the reader has selected.
import { byId, html } from './dom.js';
import { drawGraph } from './graph.js';
import { showOperators, showSamples, showTotals } from './panels.js';

const POLL_MILLIS = 1000;

let graph = null;
let updateGraph = null;
let state = { millis: 0, instances: [] };
let instancesOf = new Map();
let views = [];
let chosenView = null;
let selected = null;
let paused = false;

async function get(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

function addRates(now, before) {
  const earlier = new Map(before.instances.map(instance => [instance.name, instance]));
  const seconds = Math.max(1, now.millis - before.millis) / 1000;
  // Counts go back when a checkpoint is restored.
  const rate = (count, earlierCount = 0) => Math.max(0, count - earlierCount) / seconds;
  for (const instance of now.instances) {
    const old = earlier.get(instance.name);
    instance.rowRate = rate(instance.rows, old?.rows);
    for (const side of ['inputs', 'outputs']) {
      instance[side].forEach((port, i) => (port.rate = rate(port.tuples, old?.[side][i].tuples)));
    }
  }
}

function findViews() {
  const found = [...instancesOf].flatMap(([operator, instances]) =>
    (instances[0]?.views ?? []).map((view, index) => ({ ...view, operator, index, channels: instances.length })),
  );
  if (found.length === views.length) return;
  views = found;
  for (const view of views) {
    view.tab = html('button', { title: view.operator }, view.name);
    view.tab.addEventListener('click', () => choose(view));
  }
  byId('tabs').replaceChildren(...views.map(view => view.tab));
  byId('views').hidden = views.length === 0;
  chosenView = views[0];
}

async function refreshSamples() {
  const view = chosenView;
  if (!view) return;
  const samples = await get(`samples/${encodeURIComponent(view.operator)}/${view.index}`);
  if (view !== chosenView) return;
  views.forEach(each => each.tab.setAttribute('aria-pressed', each === view));
  showSamples(view, samples);
}

function choose(view) {
  chosenView = view;
  refreshSamples().catch(showLost);
}

function select(operator) {
  selected = operator === selected ? null : operator;
  const view = views.find(each => each.operator === selected);
  if (view) choose(view);
  show();
}

function show() {
  updateGraph(instancesOf, selected);
  showTotals(state);
  showOperators([...instancesOf.values()].flat(), selected);
}

function showLost(error) {
  console.warn(error);
  byId('status').textContent = 'not running: last known figures';
  document.body.className = 'lost';
}

async function begin() {
  graph = await get('graph');
  document.title = `${graph.name} · splc console`;
  byId('name').textContent = graph.name;
  updateGraph = drawGraph(byId('graph'), graph.operators, select);
  state = { millis: 0, instances: [] };
  views = [];
  chosenView = null;
  byId('views').hidden = true;
}

async function refresh() {
  const now = await get('state');
  // What answers after a break may be another application.
  if (document.body.className !== 'live' || now.millis < state.millis) await begin();
  addRates(now, state);
  state = now;
  instancesOf = new Map(graph.operators.map(operator => [operator.name, []]));
  state.instances.forEach(instance => instancesOf.get(instance.operator).push(instance));
  findViews();
  show();
  byId('status').textContent = 'live';
  document.body.className = 'live';
  if (!paused) await refreshSamples();
}

async function poll() {
  await refresh().catch(showLost);
  setTimeout(poll, POLL_MILLIS);
}

byId('pause').addEventListener('click', () => {
  paused = !paused;
  byId('pause').setAttribute('aria-pressed', paused);
});
poll();
