// The list of lights beside the one that is open. The address says which that is, and in which view.
// @ts-nocheck

import { Catalog } from './catalog.js';
import { h, setAttribute } from './dom.js';
import { icon } from './icons.js';
import { LightList } from './light-list.js';
import { LightPanel } from './light-panel.js';
import { lightsOf } from './lights.js';
import { Remote } from './remote.js';
import { t } from './texts.js';

const RESTART_MILLIS = 5000;

const place = () => new URLSearchParams(location.search);

export class Page {
  #feed;
  #catalog = new Catalog();
  #list;
  #panel;
  #openSeenAt = -Infinity;
  #data = { strips: [] };

  constructor(feed) {
    const remote = new Remote(feed);
    const shared = { remote, catalog: this.#catalog, go: (changes) => this.#go(changes) };
    this.#feed = feed;
    this.#list = new LightList(shared);
    this.#panel = new LightPanel(shared);
    feed.light = place().get('light') ?? '';
    this.above = [
      h(
        'header.masthead',
        h('button#back.quiet', { onclick: () => this.#go({ light: null }) }, icon('back'), t('Lights')),
        h('h1', h('img', { src: '/ledstrip/icon.svg', alt: '', width: 28, height: 28 }), h('span', t('LED strips'))),
        this.#panel.tools,
      ),
      remote.toast,
    ];
    this.element = h('main', { hidden: true }, this.#list.element, this.#panel.element);
    window.addEventListener('popstate', () => this.show(this.#data, false));
  }

  /** Opening a light from the list is a step that the browser's Back undoes; all else replaces. */
  #go(changes) {
    const query = place();
    const isStep = query.has('light') !== Boolean(changes.light) && 'light' in changes;
    Object.entries(changes).forEach(([name, value]) => (value ? query.set(name, value) : query.delete(name)));
    history[isStep ? 'pushState' : 'replaceState'](null, '', `${location.pathname}?${query}`.replace(/\?$/, ''));
    this.show(this.#data, false);
    if (isStep) {
      scrollTo(0, 0);
      (changes.light ? this.#panel : this.#list).takeFocus();
    }
  }

  /** Saving a thing takes its strip away for a moment, which should not close what is open. */
  #isRestarting(lights) {
    const isThere = lights.some(({ id }) => id === this.#feed.light);
    this.#openSeenAt = isThere ? performance.now() : this.#openSeenAt;
    return !isThere && performance.now() - this.#openSeenAt < RESTART_MILLIS;
  }

  show(data, settled) {
    const lights = lightsOf(data);
    if (data.role && this.#isRestarting(lights)) {
      return;
    }
    this.#data = data;
    const asked = lights.find(({ id }) => id === place().get('light'));
    const open = asked ?? lights[0];
    this.element.hidden = !open;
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
    this.#panel.show(open, place().get('view'), data, settled);
  }

  /** What was last heard may no longer be true. */
  showLost() {
    this.element.inert = true;
    this.#list.showLost();
    this.#panel.showLost();
  }
}
