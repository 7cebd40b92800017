// Makes one list of lights out of the server's data, and says in words what each is doing.

import { decimal, t } from './texts.js';

/** An LED's light is linear in its byte; a screen expects sRGB. */
const SCREEN_LEVELS = Uint8Array.from({ length: 256 }, (_, level) => {
  const light = level / 255;
  return Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
});

/** @type {Data} */
export const NO_DATA = {
  role: 'viewer',
  version: '',
  openhab: false,
  saves: false,
  edition: 0,
  strips: [],
  chains: [],
};

const alphabet = new Intl.Collator(undefined, { numeric: true });
/** @type {<T extends LightJson>(lights: T[]) => T[]} */
const byLabel = (lights) => lights.toSorted((one, other) => alphabet.compare(one.label, other.label));

/**
 * A chain as a strip whose segments are its strips.
 * @type {(chain: ChainJson, strips: StripJson[]) => Strip}
 */
function asStrip(chain, strips) {
  let leds = 0;
  let bytes = '';
  const segments = chain.parts.map(({ id, label, leds: count, reversed }) => {
    const own = atob(strips.find((strip) => strip.id === id)?.rgb ?? '')
      .padEnd(3 * count, '\0')
      .slice(0, 3 * count);
    const ends = [leds, (leds += count) - 1];
    bytes += reversed ? (own.match(/.../gs) ?? []).reverse().join('') : own;
    return { id, label, range: (reversed ? ends.reverse() : ends).join('-') };
  });
  return { ...chain, leds, segments, rgb: btoa(bytes), channels: leds ? chain.channels : undefined };
}

/**
 * The chains, and then each strip with its segments. Each light has its `strip`, and `screen()` gives that strip's
 * colours for a screen.
 * @type {(data: Data) => Light[]} */
export function lightsOf({ strips, chains }) {
  return [...byLabel(chains).map((chain) => asStrip(chain, strips)), ...byLabel(strips)].flatMap(
    (/** @type {Strip} */ strip) => {
      /** @type {Uint8Array | undefined} */
      let colors;
      const screen = () =>
        (colors ??= Uint8Array.from(atob(strip.rgb ?? ''), (byte) => SCREEN_LEVELS[byte.charCodeAt(0)]));
      return [strip, ...((!strip.parts && strip.segments) || [])].map((light) => ({
        ...light,
        strip,
        screen,
        isSegment: light !== strip,
      }));
    },
  );
}

/**
 * Each run of neighbours in a range such as `0-9, 19-10`.
 * @param {string} range
 */
export const runsOf = (range) =>
  range
    .split(',')
    .filter(Boolean)
    .map((part) => {
      const [first, last = first] = part.split('-').map(Number);
      return { first, last, low: Math.min(first, last), high: Math.max(first, last) };
    });

/**
 * The strip's numbers of a light's LEDs, in the light's own order.
 * @param {{range?: string, strip: {leds?: number}}} light
 */
export const ledsOf = ({ range, strip }) =>
  runsOf(range ?? `0-${(strip.leds ?? 0) - 1}`).flatMap(({ first, last, low, high }) =>
    Array.from({ length: high - low + 1 }, (_, step) => (last < first ? first - step : first + step)),
  );

/** @param {string} reading */
export function hsbOf(reading) {
  const [hue, saturation, brightness] = reading.split(',').map(Number);
  return { hue, saturation, brightness };
}

/** @param {Tint} color */
export const paintOf = ({ hue, saturation }) => `hwb(${hue} ${100 - saturation}% 0%)`;

/** @param {Light} light */
export const isOn = ({ channels }) => hsbOf(channels?.color ?? '').brightness > 0;

/**
 * A segment can be at fault by itself.
 * @param {Light} light
 */
export const statusOf = ({ fault, strip }) => (fault ? 'OFFLINE' : strip.status);

/** @param {Light} light */
export const messagesOf = ({ fault, strip }) => (fault ? [fault] : strip.messages);

/** @param {number} value */
export const percent = (value) => t('page.lights.text', Math.round(value));

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 100) {
    return t('page.lights.s', seconds);
  }
  return seconds < 6000
    ? t('page.lights.min', Math.round(seconds / 60))
    : t('page.lights.h', decimal(seconds / 3600, 1));
}

/** @param {number} leds */
export const ledCount = (leds) => (leds === 1 ? t('page.lights.led') : t('page.lights.leds', leds));

/** @type {(channels: Record<string, string>, shows: Shows, isSegment: boolean, effectLabel: (id: string) => string) => string} */
function lookOf(channels, shows, isSegment, effectLabel) {
  const kelvin = parseFloat(channels['color-temperature-abs']);
  if (channels.preset !== 'none') {
    return channels.preset;
  }
  if (shows.mixed) {
    return t('page.lights.mixed');
  }
  /** @type {Partial<Record<Shows['look'], () => string>>} */
  const looks = {
    effect: () => effectLabel(channels.effect),
    bar: () =>
      shows.shared && isSegment ? t('page.lights.part-bar') : t('page.lights.bar', percent(Number(channels.progress))),
    gradient: () => t('page.lights.gradient'),
    text: () => t('page.lights.text-2'),
    image: () => t('page.lights.picture'),
    show: () => t('page.lights.show-from-xlights'),
    pixels: () => t('page.lights.single-leds'),
  };
  return looks[shows.look]?.() ?? (kelvin ? t('page.lights.k', Math.round(kelvin)) : t('page.lights.on'));
}

/**
 * The channels tell where a light is heading, so a slow fade is told by where it is now.
 * @param {Light} light
 * @param {(id: string) => string} effectLabel
 */
export function describe(light, effectLabel) {
  const { channels, shows, strip } = light;
  if (statusOf(light) !== 'ONLINE' || !channels || !shows) {
    return statusOf(light) === 'OFFLINE' ? t('page.lights.offline') : t('page.lights.starting');
  }
  if (strip.live) {
    return t('page.lights.live-stream');
  }
  const { brightness } = hsbOf(channels.color);
  const steady = brightness
    ? `${lookOf(channels, shows, light.isSegment, effectLabel)} · ${percent(Math.max(1, brightness))}`
    : t('page.lights.off');
  const words =
    shows.fadeSeconds && shows.fadeSeconds > 2
      ? t('page.lights.reaching', percent(shows.brightness ?? 0), percent(brightness), duration(shows.fadeSeconds))
      : steady;
  return shows.overlaid ? t('page.lights.overlay', words) : words;
}
