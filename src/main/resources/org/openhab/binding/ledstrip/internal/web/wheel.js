// Hue around and saturation outwards. The arrow keys turn it and move it in and out.

import { h, setAttribute } from './dom.js';
import { followPointer } from './gestures.js';
import { paintOf } from './lights.js';
import { t } from './texts.js';

/** @type {Record<string, number[]>} */
const KEYS = {
  ArrowLeft: [-5, 0],
  ArrowRight: [5, 0],
  ArrowUp: [0, 5],
  ArrowDown: [0, -5],
  PageUp: [30, 0],
  PageDown: [-30, 0],
};

export class Wheel {
  #knob = h('i');
  element = h(
    'div.wheel',
    {
      role: 'slider',
      tabIndex: 0,
      'aria-label': t('page.wheel.color-wheel'),
      'aria-valuemin': 0,
      'aria-valuemax': 359,
    },
    this.#knob,
  );
  #isHeld = followPointer(this.element, (event) => this.#point(event), this.#knob);
  #color = { hue: 0, saturation: 0 };
  #onInput;

  /** @param {(color: Tint) => void} onInput */
  constructor(onInput) {
    this.#onInput = onInput;
    this.element.onkeydown = (event) => {
      if (event.key in KEYS) {
        event.preventDefault();
        this.#pick(this.#color.hue + KEYS[event.key][0], this.#color.saturation + KEYS[event.key][1]);
      }
    };
  }

  /**
   * The rim is a little wide, so that a finger can reach the pure colours.
   * @param {MouseEvent} event
   */
  #point({ clientX, clientY }) {
    const { left, top, width } = this.element.getBoundingClientRect();
    const [x, y] = [(2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / width - 1];
    this.#pick((Math.atan2(x, -y) * 180) / Math.PI, (Math.hypot(x, y) * 100) / 0.88);
  }

  /**
   * @param {number} hue
   * @param {number} saturation
   */
  #pick(hue, saturation) {
    this.#draw({ hue: (Math.round(hue) + 360) % 360, saturation: Math.max(0, Math.min(100, Math.round(saturation))) });
    this.#onInput(this.#color);
  }

  /** @param {Tint} color */
  show(color) {
    if (!this.#isHeld()) {
      this.#draw(color);
    }
  }

  /** @param {Tint} color */
  #draw(color) {
    const [angle, reach] = [(color.hue * Math.PI) / 180, color.saturation * 0.44];
    this.#color = color;
    Object.assign(this.#knob.style, {
      left: `${50 + reach * Math.sin(angle)}%`,
      top: `${50 - reach * Math.cos(angle)}%`,
      background: paintOf(color),
    });
    setAttribute(this.element, 'aria-valuenow', Math.round(color.hue));
    setAttribute(
      this.element,
      'aria-valuetext',
      t('page.wheel.hue-saturation', Math.round(color.hue), Math.round(color.saturation)),
    );
  }
}
