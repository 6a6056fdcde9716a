// Places a directed graph in columns, left to right: break the loops, rank, order each column, straighten.

const COLUMN_GAP = 76;
const ROW_GAP = 22;
const MARGIN = 24;
const SWEEPS = 4;

/** Marks the edges that close loops, and returns the nodes so that all other edges lead forwards. */
function breakLoops(nodes, edges) {
  const leaving = new Map(nodes.map(node => [node, []]));
  edges.forEach(edge => leaving.get(edge.from).push(edge));
  const entered = new Set(edges.map(edge => edge.to));
  const seen = new Set();
  const finished = new Set();
  for (const root of [...nodes.filter(node => !entered.has(node)), ...nodes]) {
    const path = seen.has(root) ? [] : [root];
    while (path.length > 0) {
      seen.add(path.at(-1));
      const edge = leaving.get(path.at(-1)).shift();
      if (!edge) finished.add(path.pop());
      else if (!seen.has(edge.to)) path.push(edge.to);
      else edge.backward = !finished.has(edge.to);
    }
  }
  return [...finished].reverse();
}

function rank(sorted, edges) {
  const forward = new Map(sorted.map(node => [node, []]));
  edges.filter(edge => !edge.backward).forEach(edge => forward.get(edge.from).push(edge.to));
  for (const node of sorted) {
    forward.get(node).forEach(next => (next.column = Math.max(next.column, node.column + 1)));
  }
  // A source stands just before its first reader.
  for (const node of sorted.filter(each => each.column === 0 && forward.get(each).length > 0)) {
    node.column = Math.min(...forward.get(node).map(next => next.column)) - 1;
  }
}

/** Gives each edge a lane in every column that it passes, so that it crosses no card. */
function fillColumns(nodes, edges) {
  const columns = [];
  const add = cell => (columns[cell.column] ??= []).push(cell);
  nodes.forEach(add);
  for (const edge of edges) {
    const [first, last] = edge.backward ? [edge.to.column, edge.from.column] : [edge.from.column + 1, edge.to.column - 1];
    edge.lanes = [];
    for (let column = first; column <= last; column++) {
      edge.lanes.push({ column, height: 0, left: [], right: [] });
      add(edge.lanes.at(-1));
    }
    const chain = edge.backward ? edge.lanes : [edge.from, ...edge.lanes, edge.to];
    for (let i = 1; i < chain.length; i++) {
      // Ports break ties, so that streams leave and enter a card without crossing.
      chain[i].left.push({ cell: chain[i - 1], port: i === 1 ? edge.output : 0 });
      chain[i - 1].right.push({ cell: chain[i], port: i === chain.length - 1 ? edge.input : 0 });
    }
    if (edge.backward) edge.lanes[0].left.push({ cell: edge.to, port: edge.to.height });
  }
  return columns;
}

/** Moves each cell as near to its neighbours' mean as the others allow: cells that collide move on as one block. */
function settle(column, side) {
  for (const cell of column) {
    const links = cell[side];
    cell.wanted = links.length === 0 ? cell.y : links.reduce((y, link) => y + link.cell.y + link.port / 100, 0) / links.length;
  }
  column.sort((a, b) => a.wanted - b.wanted);
  const blocks = [];
  let offset = 0;
  for (const cell of column) {
    cell.offset = offset + cell.height / 2;
    offset += cell.height + ROW_GAP;
    let block = { cells: [cell], shift: cell.wanted - cell.offset };
    while (blocks.length > 0 && blocks.at(-1).shift > block.shift) {
      const above = blocks.pop();
      const cells = [...above.cells, ...block.cells];
      block = { cells, shift: (above.shift * above.cells.length + block.shift * block.cells.length) / cells.length };
    }
    blocks.push(block);
  }
  blocks.forEach(block => block.cells.forEach(cell => (cell.y = block.shift + cell.offset)));
}

/**
 * Sets `x` (left) and `y` (middle) on nodes, which have a `height`, and `lanes` and `backward` on edges, which have
 * `from`, `output`, `to` and `input`. Returns the size of the picture.
 */
export function layOut(nodes, edges, nodeWidth) {
  nodes.forEach(node => Object.assign(node, { column: 0, left: [], right: [] }));
  rank(breakLoops(nodes, edges), edges);
  const columns = fillColumns(nodes, edges);
  const cells = columns.flat();
  cells.forEach(cell => (cell.y = 0));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    [...columns].reverse().forEach(column => settle(column, 'right'));
    columns.forEach(column => settle(column, 'left'));
  }
  const top = cells.reduce((least, cell) => Math.min(least, cell.y - cell.height / 2), Infinity);
  const side = edges.some(edge => edge.backward) ? 2 * MARGIN : MARGIN;
  for (const cell of cells) {
    cell.x = side + cell.column * (nodeWidth + COLUMN_GAP);
    cell.y += MARGIN - top;
  }
  return {
    width: 2 * side + Math.max(0, columns.length * (nodeWidth + COLUMN_GAP) - COLUMN_GAP),
    height: MARGIN + cells.reduce((most, cell) => Math.max(most, cell.y + cell.height / 2), 0),
  };
}
