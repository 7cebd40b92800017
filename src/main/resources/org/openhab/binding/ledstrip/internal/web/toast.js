// One message at the top of the screen, wherever the page is scrolled to.

import { button, iconButton } from './controls.js';
import { h, nodesOf } from './dom.js';
import { t } from './texts.js';

const NEWS_MILLIS = 4000;
const UNDO_MILLIS = 10000;

export class Toast {
  element = h('div#toast.toast', { role: 'status' });
  #timer = 0;

  /** @type {(text: string, undo?: () => void) => void} */
  tell(text, undo) {
    const takeBack = () => {
      this.#close();
      undo?.();
    };
    this.#show(text, 'news', undo && button(t('page.toast.undo'), takeBack, '.undo'));
    this.#timer = setTimeout(() => this.#close(), undo ? UNDO_MILLIS : NEWS_MILLIS);
  }

  /**
   * A fault may take a while to read, so it stays until it is closed or something works again.
   * @param {string} text
   */
  complain(text) {
    this.#show(text, 'fault');
  }

  endFault() {
    if (this.element.dataset.kind === 'fault') {
      this.#close();
    }
  }

  /** @type {(text: string, kind: string, more?: Child) => void} */
  #show(text, kind, more) {
    clearTimeout(this.#timer);
    this.element.dataset.kind = kind;
    this.element.replaceChildren(
      ...nodesOf([h('p', text), more, iconButton('close', t('page.toast.close'), () => this.#close())]),
    );
  }

  #close() {
    this.element.replaceChildren();
  }
}
