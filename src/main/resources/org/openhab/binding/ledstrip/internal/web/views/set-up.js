// Finds a strip's settings by asking what it shows. A new guide is a file in guide/ and its line here.

import { button } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { Dialogue } from '../guide/dialogue.js';
import { t } from '../texts.js';

/** @type {{default: Guide}[]} */
const FILES = await Promise.all([
  import('../guide/supply.js'),
  import('../guide/color-order.js'),
  import('../guide/length.js'),
  import('../guide/wiring.js'),
  import('../guide/segment.js'),
  import('../guide/match.js'),
]);
const GUIDES = FILES.map((file) => file.default);

class SetUpView {
  #menu = h('div.guides');
  #version = h('p.hint');
  element = h('div.set-up', this.#menu, this.#version);
  #remote;
  /** @type {Dialogue | null} */
  #dialogue = null;
  /** @type {(guide: Guide) => void} */
  #start = () => {};
  #showMenu = whenChanged((/** @type {string[]} */ abouts) =>
    this.#menu.replaceChildren(
      ...GUIDES.map((guide, index) =>
        Object.assign(
          button([h('b', guide.title), h('span.hint', abouts[index])], () => this.#start(guide), '.card'),
          { value: guide.id },
        ),
      ),
    ),
  );
  #showVersion = whenChanged((/** @type {string} */ version) => this.#version.replaceChildren(`ledstrip ${version}`));

  /** @param {Context} context */
  constructor({ remote }) {
    this.#remote = remote;
  }

  /** @type {ViewBody['show']} */
  show(light, data) {
    // A light with channels has run, so the server tells all of its strip.
    const strip = /** @type {RunningStrip} */ (light.strip);
    this.#start = (guide) => {
      this.#dialogue = new Dialogue(guide, this.#remote, strip, data, () => this.#leave(guide));
      this.element.replaceChildren(this.#dialogue.element);
      this.#dialogue.restart();
    };
    this.#showVersion(data.version);
    this.#dialogue?.follow(strip, data);
    this.#showMenu(GUIDES.map((guide) => guide.about(strip)));
  }

  /** @param {Guide} guide */
  #leave(guide) {
    this.close();
    this.element.replaceChildren(this.#menu, this.#version);
    this.#menu.querySelectorAll('button')[GUIDES.indexOf(guide)].focus();
  }

  close() {
    this.#dialogue?.close();
    this.#dialogue = null;
  }
}

/** @type {View} */
export default {
  id: 'setup',
  label: t('page.set-up.set-up'),
  icon: 'M4 7h8m4 0h4M4 17h4m4 0h8M14 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4M10 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  isTool: true,
  needs: 'administrator',
  suits: ({ strip }) => !strip.parts,
  create: (context) => new SetUpView(context),
};
