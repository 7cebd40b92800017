// The effects, palettes and presets that the open light can show, fetched when they change.

import { ask, route } from './server.js';

export class Catalog {
  /** @type {CatalogJson['effects']} */
  effects = [];
  /** @type {CatalogJson['palettes']} */
  palettes = [];
  /** @type {PresetJson[]} */
  presets = [];
  /** @type {string[]} */
  images = [];
  /** @type {string[]} */
  shows = [];
  /** Whose presets they are. */
  light = '';
  /** Counts what has arrived, so that views know when to redraw. */
  edition = 0;
  #asked = '';

  /** @type {(edition: number, light: string) => Promise<void>} */
  async follow(edition, light) {
    const asked = `${edition} ${light}`;
    if (asked === this.#asked) {
      return;
    }
    this.#asked = asked;
    /** @type {CatalogJson | null} */
    const catalog = await ask(route('catalog', { light }))
      .then((response) => response.json())
      .catch(() => null);
    if (asked !== this.#asked) {
      return;
    }
    if (catalog) {
      Object.assign(this, catalog, { light, edition: this.edition + 1 });
    } else {
      this.#asked = '';
    }
  }

  /** @param {string} id */
  effectLabel = (id) => this.effects.find((effect) => effect.id === id)?.label ?? id;
}
