// What a light opens with: its favourites, its presets and playlists, and ready-made looks.

import { button, Tiles } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { Film } from '../film.js';
import { paintOf } from '../lights.js';
import { favouritesOf, keyOf, lookOf, READY_MADE, showLook } from '../looks.js';
import { route } from '../server.js';
import { t } from '../texts.js';
import { band } from './palettes.js';

/** @typedef {import('../looks.js').Look} Look */

/** @type {(preset: PresetJson, all: PresetJson[]) => HTMLElement} */
function pictureOf({ colors, steps }, all) {
  const ofSteps = steps?.slice(0, 8).flatMap((step) => all.find(({ id }) => id === step.preset)?.colors ?? []);
  return band(colors ?? ofSteps, Boolean(steps));
}

/**
 * From the amber of 2000 K to the blue of 6500 K.
 * @param {number} kelvin
 */
const whiteOf = (kelvin) => `color-mix(in srgb, #e4eeff ${Math.min(100, Math.max(0, kelvin - 2000) / 35)}%, #ffa648)`;

class PresetsView {
  #catalog;
  /** @type {OpenLight | null} */
  #light = null;
  /** @type {Film[]} */
  #films = [];
  #lastingFilms = 0;
  #playing = h('p');
  #player;
  #favourites;
  #presets;
  #readyMade;
  #hint = h('p.hint.aside', t('page.presets.tap-star-above'));
  #fill = whenChanged((/** @type {Look[]} */ favourites, /** @type {number} */ _edition) => {
    const { presets } = this.#catalog;
    const shown = favourites.filter(
      ({ channels }) => !channels.preset || presets.some(({ id }) => id === channels.preset),
    );
    // The ready-made looks come first among the films, and stay, so that no tap on one is lost.
    if (!this.#readyMade.element.children.length) {
      this.#readyMade.fill(READY_MADE.map((look) => this.#tile(look, t('page.presets.ready-made'))));
      this.#lastingFilms = this.#films.length;
    }
    this.#films.splice(this.#lastingFilms).forEach((film) => film.close());
    this.#hint.hidden = shown.length > 0;
    this.#favourites.fill(shown.map((look) => this.#tile(look, t('page.presets.favorites'))));
    this.#presets.fill(
      [...presets.filter(({ steps }) => !steps), ...presets.filter(({ steps }) => steps)].map((preset) => ({
        ...preset,
        group: preset.steps ? t('page.presets.playlists') : t('page.overlays.presets'),
        description: preset.steps?.map((step) => step.preset).join(' → '),
        picture: pictureOf(preset, presets),
      })),
    );
  });

  /** @param {Context} context */
  constructor({ send, catalog, remote }) {
    /** @param {string} key */
    const choose = (key) => {
      const look =
        this.#light && [...favouritesOf(this.#light.id), ...READY_MADE].find((other) => keyOf(other) === key);
      if (look && this.#light) {
        showLook(look, remote.brightnessOf(this.#light), send);
      }
    };
    this.#catalog = catalog;
    this.#player = h(
      'div.row.aside.player',
      { hidden: true },
      this.#playing,
      button(t('page.presets.stop'), () => send('preset', 'none')),
    );
    this.#favourites = new Tiles(t('page.presets.favorites'), choose, '.favourites');
    this.#presets = new Tiles(t('page.overlays.presets'), (name) => send('preset', name), '.presets');
    this.#readyMade = new Tiles(t('page.presets.ready-made'), choose, '.ready-made');
    this.element = h(
      'div.stack',
      this.#player,
      this.#favourites.element,
      this.#presets.element,
      this.#readyMade.element,
      this.#hint,
    );
  }

  /** @type {(look: Look, group: string) => Tile} */
  #tile(look, group) {
    return { id: keyOf(look), label: look.label, group, picture: this.#picture(look.channels) };
  }

  /** @param {Record<string, string>} channels */
  #picture({ preset, effect, palette, color, 'color-temperature-abs': kelvin }) {
    const saved = this.#catalog.presets.find(({ id }) => id === preset);
    if (saved) {
      return pictureOf(saved, this.#catalog.presets);
    }
    if (effect === 'none') {
      const [hue, saturation] = color?.split(',').map(Number) ?? [];
      return band([kelvin ? whiteOf(parseFloat(kelvin)) : paintOf({ hue, saturation })]);
    }
    const film = new Film();
    film.want(route('film', { effect, palette, color: color ? `${color},100` : (kelvin ?? '') }));
    this.#films.push(film);
    return film.element;
  }

  /** @param {OpenLight} light */
  show(light) {
    const { preset } = light.channels;
    const look = lookOf(light, this.#catalog.effectLabel);
    this.#light = light;
    // Presets that came later would push the tiles away under a finger.
    if (this.#catalog.light === light.id) {
      this.#fill(favouritesOf(light.id), this.#catalog.edition);
    }
    this.#presets.show(preset);
    [this.#favourites, this.#readyMade].forEach((tiles) => tiles.show(look ? keyOf(look) : ''));
    this.#player.hidden = !this.#catalog.presets.some(({ id, steps }) => steps && id === preset);
    setText(this.#playing, t('page.presets.playlist-running', preset));
  }

  close() {
    this.#films.splice(0).forEach((film) => film.close());
  }
}

/** @type {View} */
export default {
  id: 'presets',
  label: t('page.presets.looks'),
  icon: 'M7 4h10v16l-5-3.5L7 20z',
  create: (context) => new PresetsView(context),
};
