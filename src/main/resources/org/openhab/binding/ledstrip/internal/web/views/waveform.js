// The pulses for a 0 and a 1, drawn to scale against the chip's windows.

import { h, svg } from '../dom.js';
import { t } from '../texts.js';

const [WIDTH, HEIGHT, LEFT, HIGH, LOW] = [400, 92, 14, 14, 62];

/** @type {(parent: Element, name: string, attributes: Record<string, string | number>, text?: string) => SVGElement} */
const add = (parent, name, attributes, text = '') => parent.appendChild(svg(name, attributes, text));

/** @param {Timing['pulses']} pulses */
function tabulate(pulses) {
  const table = h(
    'table',
    h(
      'thead',
      h(
        'tr',
        ['ns', t('page.waveform.sent'), t('page.waveform.window'), t('page.waveform.margin')].map((name) =>
          h('th', name),
        ),
      ),
    ),
  );
  const body = table.createTBody();
  for (const [name, { nanos, minNanos, maxNanos, marginNanos }] of Object.entries(pulses)) {
    const allowed = maxNanos === null ? `≥ ${minNanos}` : `${minNanos}–${maxNanos}`;
    const row = body.insertRow();
    [name, Math.round(nanos), allowed, Math.round(marginNanos)].forEach((text) => row.insertCell().append(`${text}`));
  }
  return table;
}

/** @type {(bit: number, pattern: string, pulses: Timing['pulses']) => HTMLElement} */
function drawBit(bit, pattern, pulses) {
  const [high, low, period] = [pulses[`T${bit}H`], pulses[`T${bit}L`], pulses.period];
  const figure = h('figure', h('figcaption', t('page.waveform.bit', bit)));
  const spanNanos = period.nanos * 1.3;
  /** @param {number} nanos */
  const x = (nanos) => LEFT + (Math.min(nanos, spanNanos) / spanNanos) * (WIDTH - LEFT);
  const drawing = add(figure, 'svg', {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: 'img',
    'aria-label': t('page.waveform.pulse', bit),
  });
  /**
   * @param {number} from
   * @param {number} to
   * @param {string} kind
   */
  const band = (from, to, kind) =>
    add(drawing, 'rect', { class: kind, x: x(from), width: x(to) - x(from), y: 4, height: LOW + 6, rx: 3 });

  band(high.minNanos, high.maxNanos ?? Infinity, 'fall');
  // The next bit must suit both the low time and the period.
  band(
    Math.max(high.nanos + low.minNanos, period.minNanos),
    Math.min(high.nanos + (low.maxNanos ?? Infinity), period.maxNanos ?? Infinity),
    'rise',
  );
  [...pattern].forEach((digit, index) => {
    const slotNanos = period.nanos / pattern.length;
    add(drawing, 'path', { class: 'tick', d: `M${x((index + 1) * slotNanos)} ${LOW + 14}v14` });
    add(drawing, 'text', { x: x((index + 0.5) * slotNanos), y: HEIGHT - 4 }, digit);
  });
  add(drawing, 'path', { class: 'tick', d: `M${x(0)} ${LOW + 14}v14` });
  add(drawing, 'path', {
    class: 'trace',
    d: `M0 ${LOW}H${x(0)}V${HIGH}H${x(high.nanos)}V${LOW}H${x(period.nanos)}V${HIGH}h12`,
  });

  figure.append(tabulate({ [`T${bit}H`]: high, [`T${bit}L`]: low, [t('page.waveform.period')]: period }));
  return figure;
}

/**
 * @param {Element} element
 * @param {Timing} timing
 */
export function drawWaveform(element, { zeroPattern, onePattern, pulses }) {
  element.replaceChildren(drawBit(0, zeroPattern, pulses), drawBit(1, onePattern, pulses));
}
