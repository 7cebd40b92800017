// The LEDs alone, filling a widget's frame.

import { h, whenChanged } from './dom.js';
import { lightsOf, messagesOf, statusOf } from './lights.js';
import { Stage } from './stage.js';

export class Page {
  /** @type {Node[]} */
  above = [];
  /** @type {Node[]} */
  below = [];
  element = h('main');
  /** @type {{stage: Stage, fault: HTMLElement}[]} */
  #strips = [];
  #arrange = whenChanged((/** @type {string[]} */ ids) => {
    this.#strips.forEach(({ stage }) => stage.close());
    this.#strips = ids.map(() => ({ stage: new Stage(() => {}), fault: h('p.notice', { role: 'alert' }) }));
    this.element.replaceChildren(...this.#strips.map(({ stage, fault }) => h('section', stage.element, fault)));
  });

  /** @param {Data} data */
  show(data) {
    const only = new URLSearchParams(location.search).get('strip')?.trim();
    const strips = lightsOf(data).filter((light) => (only ? light.id === only : !light.isSegment));
    this.#arrange(strips.map(({ id }) => id));
    strips.forEach((strip, index) => {
      const { stage, fault } = this.#strips[index];
      fault.hidden = statusOf(strip) !== 'OFFLINE';
      fault.textContent = messagesOf(strip).join(' ');
      stage.show(strip);
    });
  }

  /** It has no words to take back. */
  showLost() {}
}
