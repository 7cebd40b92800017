// Every effect as a moving picture in the light's colours, and the knobs that they share.

import { field, Slider, Switch, Tiles } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { Film, filmQuery } from '../film.js';
import { hsbOf, paintOf, percent } from '../lights.js';
import { route } from '../server.js';
import { t } from '../texts.js';
import { ShapeChoice } from './effect-shape.js';

/** @param {string} reading */
function hexOf(reading) {
  const { hue, saturation, brightness } = hsbOf(reading);
  /** @param {number} offset */
  const level = (offset) => {
    const sixths = (offset + hue / 60) % 6;
    return 2.55 * brightness * (1 - (Math.max(0, Math.min(1, sixths, 4 - sixths)) * saturation) / 100);
  };
  return `#${[5, 3, 1].map((offset) => Math.round(level(offset)).toString(16).padStart(2, '0')).join('')}`;
}

class EffectsView {
  #catalog;
  #tiles;
  #knobs;
  #reverse;
  #shape;
  #background = h('input', { type: 'color', name: 'background' });
  /** @type {Map<CatalogJson['effects'][0], Film>} */
  #films = new Map();
  #dimmer;
  #none = h('p.hint.aside', { hidden: true }, t('page.effects.no-effect-these'));
  #plain = h('div.film.plain');
  #search = h('input', {
    type: 'search',
    placeholder: t('page.effects.find-effect'),
    'aria-label': t('page.effects.find-effect'),
  });
  #fill = whenChanged((/** @type {CatalogJson['effects']} */ effects) => {
    this.close();
    this.#films = new Map(effects.map((effect) => [effect, new Film()]));
    this.#none.hidden = effects.length > 0 || !this.#search.value;
    this.#tiles.fill([
      { id: 'none', label: t('page.effects.no-effect'), picture: this.#plain, group: effects[0]?.group },
      ...[...this.#films].map(([effect, film]) => ({ ...effect, picture: film.element })),
    ]);
  });
  #list = whenChanged((_edition, /** @type {string} */ wanted) =>
    this.#fill(
      this.#catalog.effects.filter(({ label, group, description }) =>
        wanted.split(/\s+/).every((word) => `${label} ${group} ${description}`.toLowerCase().includes(word)),
      ),
    ),
  );

  /** @param {Context} context */
  constructor({ send, catalog }) {
    /**
     * @param {string} name
     * @param {string} label
     */
    const knob = (name, label) => new Slider({ name, label, format: percent }, (value) => send(name, value));
    this.#catalog = catalog;
    this.#tiles = new Tiles(t('page.file-list.effects'), (id) => send('effect', id));
    this.#knobs = [
      knob('effect-speed', t('page.effects.speed')),
      knob('effect-intensity', t('page.effects.intensity')),
    ];
    this.#dimmer = new Slider({ name: 'dimmer', label: t('page.light-panel.brightness'), format: percent }, (level) =>
      send('color', level),
    );
    this.#reverse = new Switch(t('page.effects.reverse'), (on) => send('effect-reverse', on ? 'ON' : 'OFF'));
    this.#shape = new ShapeChoice((shape) => send('effect-shape', shape));
    this.#background.oninput = () => send('background', this.#background.value);
    this.element = h(
      'div.stack',
      h(
        'div.card.options',
        field(t('page.effects.reverse'), this.#reverse.element),
        field(t('page.effects.shape'), this.#shape.element),
        field(t('page.effects.background'), this.#background),
      ),
      this.#search,
      this.#tiles.element,
      this.#none,
      h(
        'div.card.knobs',
        [this.#dimmer, ...this.#knobs].map(({ element }) => element),
      ),
    );
  }

  /** @param {OpenLight} light */
  show(light) {
    const { channels } = light;
    const query = filmQuery(light);
    this.#list(this.#catalog.edition, this.#search.value.trim().toLowerCase());
    this.#tiles.show(channels.effect);
    this.#dimmer.show(hsbOf(channels.color).brightness);
    this.#knobs.forEach((knob) => knob.show(Number(channels[knob.input.name])));
    this.#reverse.show(channels['effect-reverse'] === 'ON');
    this.#shape.show(channels['effect-shape'], query.panel);
    if (document.activeElement !== this.#background) {
      this.#background.value = hexOf(channels.background);
    }
    this.#plain.style.setProperty('--tint', paintOf(hsbOf(light.shows.color)));
    this.#plain.classList.toggle('grid', query.panel);
    this.#films.forEach((film, { id }) =>
      film.want(route('film', { ...query, effect: id, edition: this.#catalog.edition })),
    );
  }

  close() {
    this.#films.forEach((film) => film.close());
  }
}

/** @type {View} */
export default {
  id: 'effects',
  label: t('page.file-list.effects'),
  icon: 'M10 5l1.8 5.2L17 12l-5.2 1.8L10 19l-1.8-5.2L3 12l5.2-1.8zM18.5 3v4m-2-2h4M19 17v3m-1.5-1.5h3',
  create: (context) => new EffectsView(context),
};
