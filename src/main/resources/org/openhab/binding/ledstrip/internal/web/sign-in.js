// Asks for a token.

import { h } from './dom.js';
import { useToken } from './server.js';
import { t } from './texts.js';

export class SignIn {
  #refused = h('p.fault', { role: 'alert' }, t('page.sign-in.token-refused'));
  #token = h('input#token', {
    type: 'password',
    'aria-label': t('page.light-panel.token'),
    autocomplete: 'off',
    required: true,
  });

  /** @param {() => void} onToken */
  constructor(onToken) {
    /** @param {Event} event */
    const onsubmit = (event) => {
      event.preventDefault();
      useToken(this.#token.value);
      this.#token.value = '';
      onToken();
    };
    this.element = h(
      'form#sign-in.card',
      { hidden: true, onsubmit },
      h('h2', t('page.sign-in.sign-see-lights')),
      h('p.hint', t('page.sign-in.sign-main-ui')),
      this.#refused,
      h('div.row', this.#token, h('button.primary', t('page.sign-in.show'))),
    );
  }

  /** @param {boolean} tokenWasRefused */
  open(tokenWasRefused) {
    this.element.hidden = false;
    this.#refused.hidden = !tokenWasRefused;
  }

  close() {
    this.element.hidden = true;
  }
}
