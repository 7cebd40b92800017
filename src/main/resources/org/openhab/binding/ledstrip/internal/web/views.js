// Every view and card, in their order on the screen. A new one is a file and its line here.

/** @type {{default: View | Card}[]} */
const FILES = await Promise.all([
  import('./views/presets.js'),
  import('./views/own-presets.js'),
  import('./views/color.js'),
  import('./views/effects.js'),
  import('./views/palettes.js'),
  import('./views/display.js'),
  import('./views/sound.js'),
  import('./views/more.js'),
  import('./views/timer.js'),
  import('./views/motion.js'),
  import('./views/day.js'),
  import('./views/shows.js'),
  import('./views/overlays.js'),
  import('./views/set-up.js'),
  import('./views/editor.js'),
  import('./views/details.js'),
]);

const ROLES = ['viewer', 'user', 'administrator'];
const all = FILES.map((file) => file.default);
const CARDS = all.filter((entry) => 'inside' in entry);

export const VIEWS = all.filter((entry) => 'id' in entry);

/** @type {(offer: Offer, light: Light, data: Data) => boolean} */
const fits = ({ needs = 'user', suits }, light, data) =>
  Boolean(light.channels) && ROLES.indexOf(data.role) >= ROLES.indexOf(needs) && (suits?.(light, data) ?? true);

/**
 * What a view is made of for this light and user. It is offered if that is anything.
 * @type {(view: View, light: Light, data: Data) => (View | Card)[]}
 */
export const partsOf = (view, light, data) =>
  [view, ...CARDS.filter(({ inside }) => inside === view.id)].filter(
    (part) => part.create && fits(view, light, data) && fits(part, light, data),
  );
