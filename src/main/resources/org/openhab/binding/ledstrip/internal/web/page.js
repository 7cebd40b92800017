// The list of lights beside the one that is open. The address says which that is, and in which view.

import { Catalog } from './catalog.js';
import { h, setAttribute } from './dom.js';
import { Backup } from './editor/backup.js';
import { dropSecondTaps } from './gestures.js';
import { icon } from './icons.js';
import { LightList } from './light-list.js';
import { LightPanel } from './light-panel.js';
import { lightsOf, NO_DATA } from './lights.js';
import { Remote } from './remote.js';
import { t } from './texts.js';

const RESTART_MILLIS = 5000;

const narrow = matchMedia('(max-width: 860px)');
const place = () => new URLSearchParams(location.search);

export class Page {
  #feed;
  #catalog = new Catalog();
  #list;
  #panel;
  /** A new installation has no light to open, and may want its backup. */
  #restore = h('div', { hidden: true }, new Backup().element);
  below = [this.#restore];
  #openSeenAt = -Infinity;
  /** @type {Data} */
  #data = NO_DATA;

  /** @param {import('./feed.js').Feed} feed */
  constructor(feed) {
    const remote = new Remote(feed);
    /** @type {Shared} */
    const shared = { remote, catalog: this.#catalog, go: (changes) => this.#go(changes) };
    this.#feed = feed;
    this.#list = new LightList(shared);
    this.#panel = new LightPanel(shared);
    feed.light = place().get('light') ?? '';
    this.above = [
      h(
        'header.masthead',
        h(
          'button#back.quiet',
          { onclick: () => this.#go({ light: null, view: '' }) },
          icon('back'),
          t('page.light-list.lights'),
        ),
        h(
          'h1',
          h('img', { src: '/ledstrip/icon.svg', alt: '', width: 28, height: 28 }),
          h('span', t('page.page.led-strips')),
        ),
        this.#panel.tools,
      ),
      remote.toast.element,
    ];
    this.element = h('main', { hidden: true }, this.#list.element, this.#panel.element);
    dropSecondTaps();
    window.addEventListener('popstate', () => this.show(this.#data, false));
  }

  /**
   * Opening a light from the list is one step, which the browser's Back and our own both undo. All else replaces.
   * @type {Shared['go']}
   */
  #go(changes) {
    if (changes.light === null && history.state === 'from the list') {
      history.back();
      return;
    }
    const query = place();
    const isStep = query.has('light') !== Boolean(changes.light) && 'light' in changes;
    Object.entries(changes).forEach(([name, value]) => (value ? query.set(name, value) : query.delete(name)));
    const address = `${location.pathname}?${query}`.replace(/\?$/, '');
    if (isStep && changes.light) {
      history.pushState('from the list', '', address);
    } else {
      history.replaceState(history.state, '', address);
    }
    this.show(this.#data, false);
    if (isStep) {
      scrollTo(0, 0);
      (changes.light ? this.#panel : this.#list).takeFocus();
    }
  }

  /**
   * Saving a thing takes its strip away for a moment, which should not close what is open.
   * @param {Light[]} lights
   */
  #isRestarting(lights) {
    const isThere = lights.some(({ id }) => id === this.#feed.light);
    this.#openSeenAt = isThere ? performance.now() : this.#openSeenAt;
    return !isThere && performance.now() - this.#openSeenAt < RESTART_MILLIS;
  }

  /**
   * @param {Data} data
   * @param {boolean} settled
   */
  show(data, settled) {
    const lights = lightsOf(data);
    if (data !== NO_DATA && this.#isRestarting(lights)) {
      return;
    }
    this.#data = data;
    const asked = lights.find(({ id }) => id === place().get('light'));
    const open = asked ?? lights[0];
    this.element.hidden = !open;
    this.#restore.hidden = Boolean(open) || data.role !== 'administrator' || place().has('strip');
    this.element.inert = false;
    setAttribute(document.body, 'data-lights', ['none', 'one'][lights.length] ?? 'many');
    setAttribute(document.body, 'data-open', Boolean(asked) || lights.length === 1);
    if (open && open.id !== this.#feed.light) {
      this.#feed.light = open.id;
      this.#feed.restart();
    }
    if (open) {
      this.#catalog.follow(data.edition, open.id);
    }
    this.#list.show(lights, open, data, settled);
    // On a phone the list hides the panel, whose guide must then end.
    this.#panel.show(
      asked || lights.length === 1 || !narrow.matches ? open : undefined,
      place().get('view'),
      data,
      settled,
    );
  }

  /** What was last heard may no longer be true. */
  showLost() {
    this.element.inert = true;
    this.#list.showLost();
    this.#panel.showLost();
  }
}
