// What a panel shows: a text, a picture, or a notification.
// @ts-nocheck

import { button, card, field, form, Tiles } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { Film } from '../film.js';
import { route } from '../server.js';
import { t } from '../texts.js';

const textInput = (placeholder, required) =>
  h('input', { name: 'text', maxLength: 1000, autocomplete: 'off', placeholder, required });

class DisplayView {
  #catalog;
  #tiles;
  #films = [];
  #text = textInput(t('Good morning'), false);
  #inserts = h('div.inserts');
  #showText = whenChanged((text) => (this.#text.value = text));
  #showInserts = whenChanged((names) =>
    this.#inserts.replaceChildren(...names.map((name) => button(name, () => this.#insert(name)))),
  );
  #fill = whenChanged((images, edition) => {
    this.close();
    this.#films = images.map(() => new Film());
    this.#films.forEach((film, index) => film.want(route('film', { image: images[index], edition })));
    this.#tiles.fill(images.map((id, index) => ({ id, label: id, picture: this.#films[index].element })));
  });

  constructor({ send, act, catalog }) {
    const color = h('input', { type: 'color', name: 'color', value: '#00e000' });
    const textForm = form(
      'text',
      ({ text }) => act('text', text),
      h('div.row', field(t('Text'), this.#text), h('button.primary', t('Show'))),
      this.#inserts,
    );
    const notifyForm = form(
      'notify',
      (given) => act('notify', given.text, given.color),
      h(
        'div.row',
        field(t('Notification'), textInput(t('Dinner is ready'), true)),
        field(t('Color'), color),
        h('button', t('Send')),
      ),
      h('p.hint', t('It shows once, and then all is as before.')),
    );
    this.#catalog = catalog;
    this.#tiles = new Tiles(t('Pictures'), (id) => send('image', id));
    this.#tiles.element.classList.add('small');
    this.element = h('div.stack', h('div.columns.even', card('', textForm), card('', notifyForm)), this.#tiles.element);
  }

  #insert(placeholder) {
    this.#text.setRangeText(placeholder, this.#text.selectionStart, this.#text.selectionEnd, 'end');
    this.#text.focus();
  }

  show({ channels, values }) {
    this.#showText(channels.text);
    this.#showInserts(['time', 'date', 'icon:sun', ...values].map((name) => `{${name}}`));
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
  label: t('Display'),
  icon: 'M5.5 7.5V5h13v2.5M12 5v14m-3 0h6',
  suits: ({ shape }) => shape !== undefined,
  create: (context) => new DisplayView(context),
};
