// The LEDs alone, filling a widget's frame.
// @ts-nocheck

import { h, whenChanged } from './dom.js';
import { lightsOf } from './lights.js';
import { Stage } from './stage.js';

export class Page {
  above = [];
  element = h('main');
  #strips = [];
  #arrange = whenChanged((ids) => {
    this.#strips.forEach(({ stage }) => stage.close());
    this.#strips = ids.map(() => ({ stage: new Stage(), fault: h('p.notice', { role: 'alert' }) }));
    this.element.replaceChildren(...this.#strips.map(({ stage, fault }) => h('section', stage.element, fault)));
  });

  show(data) {
    const only = new URLSearchParams(location.search).get('strip')?.trim();
    const strips = lightsOf(data).filter((light) => (only ? light.id === only : !light.isSegment));
    this.#arrange(strips.map(({ id }) => id));
    strips.forEach((strip, index) => {
      const { stage, fault } = this.#strips[index];
      fault.hidden = strip.status !== 'OFFLINE';
      fault.textContent = strip.messages.join(' ');
      stage.show(strip);
    });
  }

  /** It has no words to take back. */
  showLost() {}
}
