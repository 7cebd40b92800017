// What a panel shows: a text, a picture, or a notification.

import { button, card, field, form, Tiles } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { Film } from '../film.js';
import { route } from '../server.js';
import { t } from '../texts.js';

/**
 * @param {string} placeholder
 * @param {boolean} required
 */
const textInput = (placeholder, required) =>
  h('input', { name: 'text', maxLength: 1000, autocomplete: 'off', placeholder, required });

class DisplayView {
  #catalog;
  #tiles;
  /** @type {Film[]} */
  #films = [];
  #text = textInput(t('page.display.good-morning'), false);
  #inserts = h('div.inserts');
  #isTyped = false;
  #showText = whenChanged((/** @type {string} */ text, isTyped) => isTyped || (this.#text.value = text));
  #showInserts = whenChanged((/** @type {string[]} */ names) =>
    this.#inserts.replaceChildren(...names.map((name) => button(name, () => this.#insert(name)))),
  );
  #fill = whenChanged((/** @type {string[]} */ images, /** @type {number} */ edition) => {
    this.close();
    this.#films = images.map(() => new Film());
    this.#films.forEach((film, index) => film.want(route('film', { image: images[index], edition })));
    this.#tiles.fill([
      { id: 'none', label: t('page.display.no-picture'), picture: h('div.film') },
      ...images.map((id, index) => ({ id, label: id, picture: this.#films[index].element })),
    ]);
  });

  /** @param {Context} context */
  constructor({ send, act, catalog }) {
    const color = h('input', { type: 'color', name: 'color', value: '#00e000' });
    const stays = h(
      'select',
      { name: 'stays' },
      h('option', { value: '' }, t('page.display.once-turn')),
      h('option', { value: 'yes' }, t('page.display.now-until-dismissed')),
    );
    const textForm = form(
      'text',
      ({ text }) => act('text', text).then(() => (this.#isTyped = false)),
      h('div.row', field(t('page.lights.text-2'), this.#text), h('button.primary', t('page.sign-in.show'))),
      this.#inserts,
    );
    const notifyForm = form(
      'notify',
      (given) => act(given.stays ? 'alert' : 'notify', given.text, given.color),
      h(
        'div.row',
        field(t('page.display.notification'), textInput(t('page.display.dinner-ready'), true)),
        field(t('page.color.color'), color),
        h('button', t('page.display.send')),
      ),
      h(
        'div.row',
        field(t('page.display.how-long'), stays),
        button(t('page.display.dismiss'), () => act('dismiss', '')),
      ),
    );
    this.#catalog = catalog;
    this.#text.oninput = () => (this.#isTyped = true);
    this.#tiles = new Tiles(t('page.file-list.pictures'), (id) => send('image', id), '.small');
    this.element = h('div.stack', h('div.columns.even', card('', textForm), card('', notifyForm)), this.#tiles.element);
  }

  /** @param {string} placeholder */
  #insert(placeholder) {
    this.#text.setRangeText(placeholder, this.#text.selectionStart ?? 0, this.#text.selectionEnd ?? 0, 'end');
    this.#isTyped = true;
    this.#text.focus();
  }

  /** @param {OpenLight} light */
  show({ channels, values }) {
    this.#showText(channels.text, this.#isTyped || document.activeElement === this.#text);
    this.#showInserts(
      ['time', 'date', 'icon:sun', ...values, ...values.slice(0, 1).map((name) => `graph:${name}`)].map(
        (name) => `{${name}}`,
      ),
    );
    this.#fill(this.#catalog.images, this.#catalog.edition);
    this.#tiles.show(channels.image);
  }

  close() {
    this.#films.forEach((film) => film.close());
  }
}

/** @type {View} */
export default {
  id: 'text',
  label: t('page.display.display'),
  icon: 'M5.5 7.5V5h13v2.5M12 5v14m-3 0h6',
  suits: ({ shape }) => shape !== undefined,
  create: (context) => new DisplayView(context),
};
