// The header's totals, and the tables of operators and samples.
import { byId, exact, fillOf, html, levelOf, percent, perSecond, sum } from './dom.js';

const NUMBER = { class: 'number' };
const TIME = new Intl.DateTimeFormat('en', { hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3, hourCycle: 'h23' });

const head = (...cells) => html('thead', {}, html('tr', {}, ...cells));

function duration(millis) {
  const seconds = Math.floor(millis / 1000);
  const twoDigits = value => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

export function showTotals({ instances, millis }) {
  const totals = [
    ['Rows', exact(sum(instances, each => each.rows))],
    ['Rate', perSecond(sum(instances, each => each.rowRate))],
    ['Skipped', exact(sum(instances, each => each.skipped))],
    ['Running for', duration(millis)],
  ];
  byId('totals').replaceChildren(...totals.map(([name, value]) => html('div', {}, html('dt', {}, name), html('dd', {}, value))));
}

function meter(share, level, text) {
  const filled = html('i', { class: `level ${level}` });
  filled.style.width = percent(share);
  return html('div', {}, html('span', { class: 'meter' }, filled), text);
}

function meters({ inputs, file }) {
  const queues = inputs.flatMap(port => port.queue ?? []).map(queue => {
    const dropped = queue.dropped > 0 ? `, ${exact(queue.dropped)} dropped` : '';
    return meter(fillOf(queue), levelOf(fillOf(queue)), `${exact(queue.items)} of ${exact(queue.capacity)}${dropped}`);
  });
  const share = file && file.position / file.size;
  return file ? [...queues, meter(share, 'calm', `${percent(share)} of ${file.name}`)] : queues;
}

function operatorRow(instance, selected) {
  const perPort = (ports, text) => html('td', NUMBER, ...ports.map(port => html('div', {}, text(port))));
  const metric = ({ name, value }) => html('span', { class: 'metric' }, `${name} `, html('b', {}, exact(BigInt(value))));
  return html(
    'tr',
    instance.operator === selected ? { class: 'selected' } : {},
    html('th', { scope: 'row' }, instance.name),
    ...[instance.inputs, instance.outputs].flatMap(ports => [
      perPort(ports, port => exact(port.tuples)),
      perPort(ports, port => (port.closed ? 'done' : perSecond(port.rate))),
    ]),
    html('td', { class: 'number alarm' }, instance.skipped > 0 ? exact(instance.skipped) : ''),
    html('td', {}, ...meters(instance)),
    html('td', { class: 'wraps' }, ...instance.metrics.map(metric)),
  );
}

export function showOperators(instances, selected) {
  const numbers = ['In', 'Rate in', 'Out', 'Rate out', 'Skipped'].map(name => html('th', NUMBER, name));
  byId('operators').replaceChildren(
    head(html('th', {}, 'Operator'), ...numbers, html('th', {}, 'Queue or file'), html('th', {}, 'Metrics')),
    html('tbody', {}, ...instances.map(instance => operatorRow(instance, selected))),
  );
}

export function showSamples(view, { attributes, samples }) {
  const columns = ['Sampled at', ...(view.channels > 1 ? ['Channel'] : [])];
  const row = sample => html(
    'tr',
    {},
    ...[TIME.format(sample.millis), sample.instance].slice(0, columns.length).map(text => html('td', { class: 'note' }, text)),
    ...sample.values.map(value => html('td', { class: 'value' }, value)),
  );
  const nothing = html('tr', {}, html('td', { class: 'note', colspan: columns.length + attributes.length }, 'No samples yet.'));
  byId('description').textContent = view.description;
  byId('samples').replaceChildren(
    head(...[...columns, ...attributes].map(name => html('th', {}, name))),
    html('tbody', {}, ...(samples.length > 0 ? samples.map(row) : [nothing])),
  );
}
