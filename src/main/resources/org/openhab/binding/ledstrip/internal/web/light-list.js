// Every light as a row: what its LEDs show now, its name, and its switch.

import { button, Switch } from './controls.js';
import { h, setAttribute, setText, watchSight, whenChanged } from './dom.js';
import { describe, isOn, ledsOf, statusOf } from './lights.js';
import { shapeOf } from './shapes.js';
import { t } from './texts.js';

const SEARCH_FROM = 12;
const SWATCH_PIXELS = 32;

/**
 * How places along one axis fall on a swatch's pixels.
 * @param {(number[] | null)[]} places
 * @param {number} axis
 */
function scaleOf(places, axis) {
  const least = places.reduce((/** @type {number} */ low, place) => Math.min(low, place?.[axis] ?? low), Infinity);
  const span = places.reduce(
    (/** @type {number} */ most, place) => Math.max(most, (place?.[axis] ?? least) - least + 1 || 1),
    1,
  );
  const pixels = Math.min(SWATCH_PIXELS, Math.ceil(span));
  return { pixels, pixelOf: (/** @type {number[]} */ place) => Math.floor(((place[axis] - least) * pixels) / span) };
}

class Row {
  #swatch = h('canvas.swatch', { height: 1, 'aria-hidden': true });
  #name = h('b');
  /** @type {number[]} */
  #leds = [];
  #inSight = false;
  #arrange = whenChanged((/** @type {string | undefined} */ range, /** @type {number} */ leds) => {
    this.#leds = leds ? ledsOf({ range, strip: { leds } }) : [];
  });
  words = h('span.words');

  /**
   * @param {{id: string, isSegment: boolean}} light
   * @param {Shared} shared
   */
  constructor({ id, isSegment }, { remote, go }) {
    this.button = h('button', { onclick: () => go({ light: id }) }, this.#swatch, this.#name, this.words);
    this.power = new Switch('', (on) => remote.send(id, 'color', on ? 'ON' : 'OFF'));
    this.element = h(isSegment ? 'li.segment' : 'li', { 'data-light': id }, this.button, this.power.element);
    this.close = watchSight(this.element, (inSight) => (this.#inSight = inSight));
  }

  /**
   * @param {Light} light
   * @param {string} words
   * @param {boolean} isOpen
   */
  show(light, words, isOpen) {
    setText(this.#name, light.label);
    setText(this.words, words);
    setAttribute(this.button, 'aria-current', isOpen);
    setAttribute(this.power.element, 'aria-label', light.label);
    setAttribute(this.element, 'data-status', statusOf(light));
    this.#arrange(light.range, light.strip.leds ?? 0);
    if (this.#inSight && this.#leds.length) {
      this.#paint(light.screen(), light.shape === undefined ? null : shapeOf(light.strip));
    }
  }

  /**
   * Each pixel takes the brightest of its LEDs, so that a single one is not lost.
   * @param {Uint8Array} colors
   * @param {Shape | null} shape
   */
  #paint(colors, shape) {
    const places = this.#leds.map((led, place) => (shape ? shape.places[led] : [place, 0]));
    const [across, down] = [0, 1].map((axis) => scaleOf(places, axis));
    const image = new ImageData(across.pixels, down.pixels);
    const best = new Int16Array(image.width * image.height);
    this.#leds.forEach((led, index) => {
      const place = places[index];
      const pixel = place ? down.pixelOf(place) * image.width + across.pixelOf(place) : -1;
      const [red, green, blue] = [colors[led * 3], colors[led * 3 + 1], colors[led * 3 + 2]];
      if (red + green + blue > best[pixel]) {
        best[pixel] = red + green + blue;
        image.data.set([red, green, blue, 255], pixel * 4);
      }
    });
    Object.assign(this.#swatch, { width: image.width, height: image.height })
      .getContext('2d')
      ?.putImageData(image, 0, 0);
  }
}

export class LightList {
  #shared;
  /** @type {Row[]} */
  #rows = [];
  /** @type {Row | undefined} */
  #open;
  #search = h('input', {
    type: 'search',
    placeholder: t('page.light-list.find-light'),
    'aria-label': t('page.light-list.find-light'),
  });
  #list = h('ul');
  /** @type {Light[]} */
  #lit = [];
  #allOff = button(t('page.light-list.all-off'), () => this.#switchAllOff(), '.all-off');
  #arrange = whenChanged((/** @type {{id: string, isSegment: boolean}[]} */ lights) => {
    this.#rows.forEach((row) => row.close());
    this.#rows = lights.map((light) => new Row(light, this.#shared));
    this.#list.replaceChildren(...this.#rows.map((row) => row.element));
    this.#search.hidden = lights.length < SEARCH_FROM;
  });
  element = h('nav.lights', { 'aria-label': t('page.light-list.lights') }, this.#allOff, this.#search, this.#list);

  /** @param {Shared} shared */
  constructor(shared) {
    this.#shared = shared;
  }

  /**
   * @param {Light[]} lights
   * @param {Light | undefined} open
   * @param {Data} data
   * @param {boolean} settled
   */
  show(lights, open, { role }, settled) {
    this.#lit = lights.filter((light) => !light.isSegment && !light.strip.parts && isOn(light));
    this.#allOff.hidden = role === 'viewer';
    this.#allOff.disabled = !this.#lit.length;
    const wanted = this.#search.hidden ? '' : this.#search.value.trim().toLowerCase();
    this.#arrange(lights.map(({ id, isSegment }) => ({ id, isSegment })));
    lights.forEach((light, index) => {
      const row = this.#rows[index];
      row.show(light, describe(light, this.#shared.catalog.effectLabel), light === open);
      row.element.hidden = !light.label.toLowerCase().includes(wanted);
      row.power.element.disabled = role === 'viewer' || !light.channels;
      if (settled) {
        row.power.show(isOn(light));
      }
    });
    this.#open = this.#rows[open ? lights.indexOf(open) : -1];
  }

  #switchAllOff() {
    const { remote } = this.#shared;
    const lit = this.#lit;
    lit.forEach(({ id }) => remote.send(id, 'color', 'OFF'));
    remote.toast.tell(t('page.light-list.all-lights-off'), () =>
      lit.forEach(({ id }) => remote.send(id, 'color', 'ON')),
    );
  }

  takeFocus() {
    this.#open?.button.focus({ preventScroll: true });
  }

  showLost() {
    this.#rows.forEach((row) => setText(row.words, t('page.light-list.unknown')));
  }
}
