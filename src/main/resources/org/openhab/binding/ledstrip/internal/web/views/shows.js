// The user's shows from xLights, to start and to end.

import { button, card } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { t } from '../texts.js';

class ShowsView {
  #context;
  #list = h('div.inserts');
  #fill = whenChanged((/** @type {string[]} */ shows, /** @type {string} */ playing) => {
    const { send } = this.#context;
    const start = (/** @type {string} */ id) =>
      button(id === playing ? t('page.shows.start-over', id) : id, () => send('show', id));
    const end = shows.includes(playing) ? [button(t('page.shows.end-show'), () => send('show', 'none'))] : [];
    this.#list.replaceChildren(...shows.map(start), ...end);
    this.element.hidden = shows.length === 0;
  });

  /** @param {Context} context */
  constructor(context) {
    this.#context = context;
    this.element = card(t('page.shows.shows'), this.#list);
  }

  /** @param {OpenLight} light */
  show({ channels }) {
    this.#fill(this.#context.catalog.shows, channels.show);
  }
}

/** @type {Card} */
export default { inside: 'more', suits: ({ isSegment }) => !isSegment, create: (context) => new ShowsView(context) };
