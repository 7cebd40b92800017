// Asks for a token.

import { h } from './dom.js';
import { useToken } from './server.js';
import { t } from './texts.js';

export class SignIn {
  #refused = h('p.fault', { role: 'alert' }, t('That token was refused.'));
  #token = h('input#token', { type: 'password', 'aria-label': t('Token'), autocomplete: 'off', required: true });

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
      h('h2', t('Sign in to see the lights')),
      h(
        'p.hint',
        t('Sign in to Main UI in this browser and come back, or paste an API token from your profile there.'),
      ),
      this.#refused,
      h('div.row', this.#token, h('button.primary', t('Show'))),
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
