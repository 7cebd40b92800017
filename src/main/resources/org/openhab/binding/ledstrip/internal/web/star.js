// The button that makes what a light shows one of its favourites, or takes it from them.

import { iconButton } from './controls.js';
import { setAttribute } from './dom.js';
import { favouritesOf, keepFavourites, keyOf, lookOf } from './looks.js';
import { t } from './texts.js';

export class Star {
  element = iconButton('star', t('page.star.favorite'), () => this.#toggle());
  #shared;
  #id = '';
  /** @type {import('./looks.js').Look | null} */
  #look = null;

  /** @param {Shared} shared */
  constructor(shared) {
    this.#shared = shared;
    this.element.classList.add('star');
  }

  #toggle() {
    const [id, look] = [this.#id, this.#look];
    if (look) {
      const before = favouritesOf(id);
      const others = before.filter((other) => keyOf(other) !== keyOf(look));
      const isNew = others.length === before.length;
      keepFavourites(id, isNew ? [...before, look] : others);
      const news = isNew ? t('page.star.favorite-2', look.label) : t('page.star.no-longer-favorite', look.label);
      this.#shared.remote.toast.tell(news, () => keepFavourites(id, before));
    }
  }

  /** @param {OpenLight} light */
  show(light) {
    const look = lookOf(light, this.#shared.catalog.effectLabel);
    [this.#id, this.#look] = [light.id, look];
    this.element.disabled = !look;
    setAttribute(
      this.element,
      'aria-pressed',
      favouritesOf(light.id).some((other) => look && keyOf(other) === keyOf(look)),
    );
  }
}
