// A day curve as a picture: time runs across, brightness up, and the colour is the white. Its points can be dragged.

import { h, setAttribute, svg } from './dom.js';
import { t } from './texts.js';

const DAY = 1440;
const STEP_MINUTES = 5;
const FURTHEST_SHIFT = 360;

/** @type {(minute: number) => number} */
const inDay = (minute) => ((minute % DAY) + DAY) % DAY;

/** @type {(value: number, least: number, most: number) => number} */
const within = (value, least, most) => Math.max(least, Math.min(most, value));

/** @type {(minute: number) => string} */
export const clock = (minute) =>
  [Math.floor(inDay(minute) / 60), inDay(minute) % 60].map((part) => `${part}`.padStart(2, '0')).join(':');

/** @type {(point: DayPoint) => string} */
export function textOf({ sun, offset, kelvin, brightness }) {
  const size = Math.abs(offset);
  const shift = offset ? (offset > 0 ? '+' : '-') + (size % 60 ? `${size}min` : `${size / 60}h`) : '';
  return `${sun ? sun + shift : clock(offset)} ${kelvin} K ${brightness}%`;
}

/** @type {(point: DayPoint) => string} */
function colorOf({ color }) {
  const [hue, saturation] = color.split(',').map(Number);
  return `hwb(${hue} ${100 - saturation}% 0%)`;
}

export class DayChart {
  #picture = svg('svg', { viewBox: `0 0 ${DAY} 100`, preserveAspectRatio: 'none', 'aria-hidden': true });
  #handles = h('div.handles');
  #plot = h('div.plot', this.#picture, this.#handles);
  element = h(
    'div.day-chart',
    this.#plot,
    h(
      'div.hours',
      { 'aria-hidden': true },
      [0, 6, 12, 18, 24].map((hour) => h('span', `${hour}`)),
    ),
  );
  /** @type {DayJson | undefined} */
  #day;
  #chosen = 0;
  #listener;

  /** @param {{choose(index: number): void, moving(): void, moved(): void}} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /**
   * Dragging changes the points in place.
   * @param {DayJson} day
   * @param {number} chosen
   */
  show(day, chosen) {
    this.#day = day;
    this.#chosen = chosen;
    if (this.#handles.children.length !== day.points.length) {
      this.#handles.replaceChildren(...day.points.map((_point, index) => this.#handle(index)));
    }
    const sorted = day.points.toSorted((one, other) => one.minute - other.minute);
    const around = [-DAY, 0, DAY].flatMap((by) => sorted.map((point) => ({ ...point, minute: point.minute + by })));
    const outline = around.map(({ minute, brightness }) => `${minute},${100 - brightness}`).join(' ');
    const stops = around.map((point) =>
      svg('stop', { offset: (point.minute + DAY) / (3 * DAY), 'stop-color': colorOf(point) }),
    );
    /** @type {(minute: number, kind: string) => SVGElement} */
    const line = (minute, kind) => svg('line', { class: kind, x1: minute, x2: minute, y1: 0, y2: 100 });
    this.#picture.replaceChildren(
      svg('linearGradient', { id: 'whites', gradientUnits: 'userSpaceOnUse', x1: -DAY, x2: 2 * DAY }, ...stops),
      svg('polygon', { points: `${-DAY},100 ${outline} ${2 * DAY},100`, fill: 'url(#whites)' }),
      line(day.sunrise, 'sun'),
      line(day.sunset, 'sun'),
      line(day.now, 'now'),
    );
    this.#handles.querySelectorAll('button').forEach((handle, index) => {
      const point = day.points[index];
      handle.style.left = `${(100 * point.minute) / DAY}%`;
      handle.style.top = `${100 - point.brightness}%`;
      setAttribute(handle, 'aria-label', t('page.day-chart.arrow-keys-move', textOf(point)));
      setAttribute(handle, 'aria-pressed', index === chosen);
    });
  }

  /** @param {number} index */
  #handle(index) {
    const handle = h('button.handle', { type: 'button', onfocus: () => this.#listener.choose(index) });
    /** @type {{x: number, y: number, minute: number, brightness: number} | undefined} */
    let start;
    handle.onpointerdown = ({ clientX: x, clientY: y, pointerId }) => {
      start = this.#day && { x, y, ...this.#day.points[index] };
      handle.setPointerCapture(pointerId);
      this.#listener.choose(index);
    };
    handle.onpointermove = ({ clientX, clientY }) => {
      const { width, height } = this.#plot.getBoundingClientRect();
      if (start) {
        const minute = start.minute + ((clientX - start.x) / width) * DAY;
        this.#move(index, minute, start.brightness - ((clientY - start.y) / height) * 100);
      }
    };
    handle.onlostpointercapture = () => {
      start = undefined;
      this.#listener.moved();
    };
    handle.onkeydown = (event) => {
      const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
      const point = this.#day?.points[index];
      if (step && point) {
        event.preventDefault();
        this.#move(index, point.minute + step[0] * STEP_MINUTES, point.brightness + step[1]);
        this.#listener.moved();
      }
    };
    return handle;
  }

  /**
   * A point of the sun's stays one, and gets another shift. No point passes its neighbours.
   * @type {(index: number, minute: number, brightness: number) => void}
   */
  #move(index, minute, brightness) {
    const day = this.#day;
    if (!day) {
      return;
    }
    const point = day.points[index];
    const others = day.points.map((other) => other.minute);
    const least = Math.max(0, ...others.filter((other) => other < point.minute).map((other) => other + STEP_MINUTES));
    const most = Math.min(DAY, ...others.filter((other) => other > point.minute)) - STEP_MINUTES;
    if (Math.abs(minute - point.minute) >= STEP_MINUTES && least <= most) {
      const from = point.sun ? day[point.sun] : 0;
      const offset = Math.round((within(minute, least, most) - from) / STEP_MINUTES) * STEP_MINUTES;
      point.offset = point.sun ? within(offset, -FURTHEST_SHIFT, FURTHEST_SHIFT) : offset;
      point.minute = inDay(from + point.offset);
    }
    point.brightness = within(Math.round(brightness), 1, 100);
    this.show(day, this.#chosen);
    this.#listener.moving();
  }
}
