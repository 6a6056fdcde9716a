// Draws the operators as cards, one for all channels, and keeps their numbers current.
import { exact, fillOf, levelOf, percent, perSecond, rounded, sum, svg } from './dom.js';
import { layOut } from './layout.js';

const WIDTH = 168;
const HEIGHT = 100;
const PORT_GAP = 18;
const INSET = 12;
const INNER = WIDTH - 2 * INSET;
const LONGEST_NAME = 14;
const HISTORY = 30;
const SMALLEST_SCALE = 0.7;

const clip = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
const portY = (node, index, count) => node.y + (index - (count - 1) / 2) * PORT_GAP;
const textAt = (style, x, y, text = '') => svg('text', { class: style, x, y }, text);

function drawCard(node, onSelect) {
  const { name, kind, inputs, outputs } = node.operator;
  const dot = name.length > LONGEST_NAME ? name.lastIndexOf('.') : -1;
  const role = inputs.length === 0 ? 'source' : outputs.length === 0 ? 'sink' : 'step';
  node.parts = {
    badge: textAt('badge end', WIDTH - INSET, 19),
    rate: textAt('rate', INSET, 65),
    spark: svg('polyline', { class: 'spark' }),
    foot: textAt('small', INSET, 83),
    gauge: textAt('small end', WIDTH - INSET, 83),
    track: svg('rect', { class: 'track', x: INSET, y: 89, height: 4, rx: 2, width: 0 }),
    level: svg('rect', { x: INSET, y: 89, height: 4, rx: 2, width: 0 }),
  };
  node.card = svg(
    'g',
    { class: `node ${role}`, transform: `translate(${node.x} ${node.y - node.height / 2})`, tabindex: 0, role: 'button' },
    svg('title', {}, `${name} = ${kind}`),
    svg('rect', { class: 'card', width: WIDTH, height: node.height, rx: 9 }),
    textAt('name', INSET, 20, clip(name.slice(dot + 1), LONGEST_NAME)),
    textAt('small', INSET, 36, clip(dot < 0 ? kind : `${kind} in ${name.slice(0, dot)}`, 25)),
    ...Object.values(node.parts),
  );
  node.card.addEventListener('click', () => onSelect(name));
  node.card.addEventListener('keydown', event => event.key === 'Enter' && onSelect(name));
  return node.card;
}

function drawEdge(edge) {
  const { from, to } = edge;
  let x = from.x + WIDTH;
  let y = portY(from, edge.output, from.operator.outputs.length);
  const steps = [`M${x} ${y}`];
  const curveTo = (nextX, nextY, turn = 0) => {
    const middle = (x + nextX) / 2 + turn;
    steps.push(`C${middle} ${y} ${middle} ${nextY} ${nextX} ${nextY}`);
    [x, y] = [nextX, nextY];
  };
  const firstY = (edge.backward ? edge.lanes.at(-1) : (edge.lanes[0] ?? to)).y;
  const labelBelow = firstY < y - PORT_GAP && edge.output === from.operator.outputs.length - 1;
  edge.label = textAt('flow', x + 7, labelBelow ? y + 15 : y - 6);
  (edge.backward ? [...edge.lanes].reverse() : edge.lanes).forEach((lane, i) => {
    curveTo(lane.x + (edge.backward ? WIDTH : 0), lane.y, edge.backward && i === 0 ? 44 : 0);
    x = lane.x + (edge.backward ? 0 : WIDTH);
    steps.push(`H${x}`);
  });
  curveTo(to.x - 8, portY(to, edge.input, to.operator.inputs.length), edge.backward ? -40 : 0);
  edge.group = svg(
    'g',
    { class: 'edge' },
    svg('title', {}, from.operator.outputs[edge.output]),
    svg('path', { class: 'line', d: steps.join('') }),
    svg('path', { class: 'head', d: `M${x} ${y - 4.5}l8 4.5l-8 4.5z` }),
  );
  return edge.group;
}

/** The fullest of an operator's queues, or else its share of its files. */
function gaugeOf(instances) {
  const queues = instances.flatMap(each => each.inputs.flatMap(port => port.queue ?? []));
  const files = instances.flatMap(each => each.file ?? []);
  if (queues.length > 0) {
    const share = Math.max(...queues.map(fillOf));
    return { label: 'queue', share, level: levelOf(share) };
  }
  const share = sum(files, file => file.position) / sum(files, file => file.size);
  return files.length > 0 ? { label: 'file', share, level: 'calm' } : null;
}

function updateCard(node, instances) {
  const { parts } = node;
  const ports = instances.flatMap(each => (each.inputs.length > 0 && !each.file ? each.inputs : each.outputs));
  const rate = sum(ports, port => port.rate);
  const done = ports.length > 0 && ports.every(port => port.closed);
  const skipped = sum(instances, each => each.skipped);
  node.history = [...node.history.slice(1 - HISTORY), rate];
  const highest = Math.max(1e-9, ...node.history);
  const points = node.history.map(
    (value, i) => `${WIDTH - INSET - 2 * (node.history.length - 1 - i)},${65 - (18 * value) / highest}`,
  );
  parts.spark.setAttribute('points', done ? '' : points.join(' '));
  parts.rate.textContent = done ? 'done' : perSecond(rate);
  parts.badge.textContent = instances.length > 1 ? `×${exact(instances.length)}` : '';
  parts.foot.textContent = skipped > 0 ? `${rounded(skipped)} skipped` : `${rounded(sum(ports, port => port.tuples))} total`;
  parts.foot.classList.toggle('alarm', skipped > 0);
  const gauge = gaugeOf(instances);
  parts.gauge.textContent = gauge ? `${gauge.label} ${percent(gauge.share)}` : '';
  parts.track.setAttribute('width', gauge ? INNER : 0);
  parts.level.setAttribute('width', gauge ? INNER * gauge.share : 0);
  parts.level.setAttribute('class', `level ${gauge?.level ?? ''}`);
}

/** Draws the graph in the container. Returns what updates it from each operator's instances, by name. */
export function drawGraph(container, operators, onSelect) {
  const nodes = operators.map(operator => ({
    operator,
    history: [],
    height: Math.max(HEIGHT, PORT_GAP * (1 + Math.max(operator.inputs.length, operator.outputs.length))),
  }));
  const edges = nodes.flatMap(to =>
    to.operator.inputs.flatMap((sources, input) =>
      sources.map(source => ({ from: nodes[source.operator], output: source.port, to, input })),
    ),
  );
  const { width, height } = layOut(nodes, edges, WIDTH);
  const picture = svg('svg', { viewBox: `0 0 ${width} ${height}` }, ...edges.map(drawEdge));
  // One label for each output port, however many read from it.
  const labels = new Map(edges.map(edge => [`${edge.from.operator.name} ${edge.output}`, edge.label]));
  picture.append(...nodes.map(node => drawCard(node, onSelect)), ...labels.values());
  Object.assign(picture.style, { maxWidth: `${width}px`, minWidth: `${width * SMALLEST_SCALE}px` });
  container.replaceChildren(picture);

  return (instancesOf, selected) => {
    for (const node of nodes) {
      node.card.classList.toggle('selected', node.operator.name === selected);
      const instances = instancesOf.get(node.operator.name);
      if (instances && instances !== node.shown) updateCard(node, instances);
      node.shown = instances;
    }
    for (const edge of edges) {
      const rate = sum(edge.from.shown ?? [], each => each.outputs[edge.output].rate);
      edge.label.textContent = rate > 0 ? perSecond(rate) : '';
      edge.group.classList.toggle('flowing', rate > 0);
    }
  };
}
