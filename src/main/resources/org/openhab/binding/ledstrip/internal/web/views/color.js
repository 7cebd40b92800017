// A colour from the wheel or a swatch, or a white.

import { button, Slider } from '../controls.js';
import { h, setAttribute, whenChanged } from '../dom.js';
import { hsbOf, paintOf } from '../lights.js';
import { t } from '../texts.js';
import { Wheel } from '../wheel.js';
import { onlyWhitesOf } from '../whites.js';

const [WARMEST, COOLEST] = [2000, 6500];
/** @type {[string, number][]} */
const HUES = [
  [t('page.color-order.red'), 0],
  [t('page.color.orange'), 28],
  [t('page.color.yellow'), 52],
  [t('page.color-order.green'), 120],
  [t('page.color.turquoise'), 175],
  [t('page.color-order.blue'), 240],
  [t('page.color.violet'), 275],
  [t('page.color.pink'), 325],
];
/** @type {[string, number][]} */
const WHITES = [
  [t('page.color.candle'), 2200],
  [t('page.match.warm'), 2700],
  [t('page.match.neutral'), 4000],
  [t('page.match.daylight'), 6500],
];

class ColorView {
  /** @type {OpenLight | null} */
  #light = null;
  #wheel;
  #dots;
  #white;
  #whites;

  /** @param {Context} context */
  constructor({ send, remote }) {
    /** @param {Tint} color */
    const sendColor = ({ hue, saturation }) =>
      send('color', `${hue},${saturation},${this.#light ? remote.brightnessOf(this.#light) : 100}`);
    /** @param {number} kelvin */
    const sendWhite = (kelvin) => send('color-temperature-abs', `${kelvin} K`);
    /** @param {[string, number]} named */
    const swatch = ([name, hue]) => {
      const dot = h('button.dot', {
        title: name,
        'aria-label': name,
        onclick: () => sendColor({ hue, saturation: 100 }),
      });
      dot.style.background = paintOf({ hue, saturation: 100 });
      return dot;
    };
    this.#wheel = new Wheel(sendColor);
    this.#dots = h('div.dots', HUES.map(swatch));
    this.#white = new Slider(
      {
        name: 'white',
        label: t('page.color.color-temperature'),
        min: WARMEST,
        max: COOLEST,
        step: 50,
        format: (kelvin) => t('page.lights.k', Math.round(kelvin)),
      },
      sendWhite,
    );
    this.#whites = WHITES.map(([name, kelvin]) =>
      Object.assign(
        button(name, () => sendWhite(kelvin)),
        { value: `${kelvin}` },
      ),
    );
    this.element = h(
      'div.color-view.card',
      this.#wheel.element,
      h('div.stack', this.#dots, this.#white.element, h('div.choices', this.#whites)),
    );
  }

  /** @type {ViewBody['show']} */
  show(light, data) {
    const { channels, shows } = light;
    this.#offer(onlyWhitesOf(light, data));
    const kelvin = parseFloat(channels['color-temperature-abs']);
    this.#light = light;
    this.#wheel.show(hsbOf(shows.color));
    this.#white.show(kelvin);
    this.#whites.forEach((white) => setAttribute(white, 'aria-pressed', Number(white.value) === kelvin));
  }

  #offer = whenChanged((/** @type {number[] | null} */ onlyWhites) => {
    const [min, max] = onlyWhites ?? [WARMEST, COOLEST];
    this.#wheel.element.hidden = this.#dots.hidden = Boolean(onlyWhites);
    Object.assign(this.#white.input, { min, max });
    this.#whites.forEach((white) => (white.hidden = Number(white.value) < min || Number(white.value) > max));
  });
}

/** @type {View} */
export default {
  id: 'color',
  label: t('page.color.color'),
  icon: 'M12 3.5c3.5 4 6 7 6 10.5a6 6 0 0 1-12 0c0-3.5 2.5-6.5 6-10.5M9 14.5a3 3 0 0 0 2.5 2.5',
  suits: (light, data) => new Set(onlyWhitesOf(light, data)).size !== 1,
  create: (context) => new ColorView(context),
};
