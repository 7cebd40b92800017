// Hue around and saturation outwards. The arrow keys turn it and move it in and out.
// @ts-nocheck

import { watchGrip } from './controls.js';
import { h, setAttribute } from './dom.js';
import { paintOf } from './lights.js';
import { t } from './texts.js';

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
    { role: 'slider', tabIndex: 0, 'aria-label': t('Color wheel'), 'aria-valuemin': 0, 'aria-valuemax': 359 },
    this.#knob,
  );
  #isHeld = watchGrip(this.element);
  #color = { hue: 0, saturation: 0 };
  #onInput;

  constructor(onInput) {
    this.#onInput = onInput;
    this.element.onpointerdown = (event) => {
      this.element.setPointerCapture(event.pointerId);
      this.#point(event);
    };
    this.element.onpointermove = (event) => this.#isHeld() && this.#point(event);
    this.element.onkeydown = (event) => {
      if (event.key in KEYS) {
        event.preventDefault();
        this.#pick(this.#color.hue + KEYS[event.key][0], this.#color.saturation + KEYS[event.key][1]);
      }
    };
  }

  /** The rim is a little wide, so that a finger can reach the pure colours. */
  #point({ clientX, clientY }) {
    const { left, top, width } = this.element.getBoundingClientRect();
    const [x, y] = [(2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / width - 1];
    this.#pick((Math.atan2(x, -y) * 180) / Math.PI, (Math.hypot(x, y) * 100) / 0.88);
  }

  #pick(hue, saturation) {
    this.#draw({ hue: (Math.round(hue) + 360) % 360, saturation: Math.max(0, Math.min(100, Math.round(saturation))) });
    this.#onInput(this.#color);
  }

  show(color) {
    if (!this.#isHeld()) {
      this.#draw(color);
    }
  }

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
      t('Hue {0}, saturation {1} %', Math.round(color.hue), Math.round(color.saturation)),
    );
  }
}
