// Finds a strip's settings by asking what it shows.
// @ts-nocheck

import { button } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { findColorOrder } from '../guide/color-order.js';
import { Dialogue } from '../guide/dialogue.js';
import { findLength } from '../guide/length.js';
import { pickSegment } from '../guide/segment.js';
import { findWiring } from '../guide/wiring.js';
import { ledCount } from '../lights.js';
import { t } from '../texts.js';

const GUIDES = [
  {
    id: 'order',
    title: t('Color order'),
    run: findColorOrder,
    about: ({ colorOrder }) => t('Red comes out green? It is set to {0}.', colorOrder),
  },
  {
    id: 'length',
    title: t('Number of LEDs'),
    run: findLength,
    about: ({ leds }) => t('No need to count them. It is set to {0}.', ledCount(leds)),
  },
  {
    id: 'wiring',
    title: t('A panel’s wiring'),
    run: findWiring,
    about: () => t('Find its width, its first corner and the way of its wire.'),
  },
  {
    id: 'segment',
    title: t('New segment'),
    run: pickSegment,
    about: () => t('Make a part of the strip a light of its own.'),
  },
];

class SetUpView {
  element = h('div.set-up');
  #remote;
  #latest;
  #dialogue = null;
  #menu = h('div.guides');
  #showMenu = whenChanged((abouts) =>
    this.#menu.replaceChildren(
      ...GUIDES.map((guide, index) =>
        Object.assign(
          button([h('b', guide.title), h('span.hint', abouts[index])], () => this.#run(guide), '.card'),
          { value: guide.id },
        ),
      ),
    ),
  );

  constructor({ remote }) {
    this.#remote = remote;
    this.element.append(this.#menu);
  }

  show({ strip }, { role, openhab }) {
    this.#latest = { strip, isAdministrator: role === 'administrator', openhab };
    this.#showMenu(GUIDES.map((guide) => guide.about(strip)));
  }

  #run({ id, title, run }) {
    this.#dialogue = new Dialogue(
      title,
      this.#remote,
      () => this.#latest,
      () => {
        this.close();
        this.element.replaceChildren(this.#menu);
        this.#menu.querySelector(`[value=${id}]`).focus();
      },
    );
    this.element.replaceChildren(this.#dialogue.element);
    run(this.#dialogue);
  }

  close() {
    this.#dialogue?.close();
  }
}

/** @type {View} */
export default {
  id: 'setup',
  label: t('Set up'),
  icon: 'M4 7h8m4 0h4M4 17h4m4 0h8M14 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4M10 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  isTool: true,
  needs: 'administrator',
  suits: ({ strip }) => !strip.parts,
  create: (context) => new SetUpView(context),
};
