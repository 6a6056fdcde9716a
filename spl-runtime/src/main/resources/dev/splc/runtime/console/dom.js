// Makes elements and formats numbers. Strings only ever become text nodes, never markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const byId = id => document.getElementById(id);

export const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

export const exact = new Intl.NumberFormat('en').format;

export const rounded = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format;

export const perSecond = rate => `${rounded(rate < 100 ? Math.round(rate * 10) / 10 : rate)}/s`;

export const percent = share => `${Math.floor(100 * share)}%`;

/** A queue that closes a loop may outgrow its capacity. */
export const fillOf = queue => Math.min(1, queue.items / Math.max(1, queue.capacity));

export const levelOf = share => (share >= 0.9 ? 'full' : share >= 0.5 ? 'busy' : 'calm');
