// A look is the commands that bring it about. Some are ready-made, and the user's favourites are kept in this browser.

import { hsbOf } from './lights.js';
import { storage } from './server.js';
import { t } from './texts.js';

/** @typedef {{label: string, channels: Record<string, string>}} Look the channels in the order to send them */

/** @type {(label: string, kelvin: number) => Look} */
const white = (label, kelvin) => ({ label, channels: { effect: 'none', 'color-temperature-abs': `${kelvin} K` } });

/** @type {(label: string, effect: string, palette: string, speed: number, intensity?: number) => Look} */
const moving = (label, effect, palette, speed, intensity = 50) => ({
  label,
  channels: { palette, 'effect-speed': `${speed}`, 'effect-intensity': `${intensity}`, effect },
});

export const READY_MADE = [
  white(t('page.looks.cozy'), 2400),
  white(t('page.looks.reading'), 4000),
  moving(t('page.looks.candlelight'), 'candle', 'default', 45),
  moving(t('page.looks.fireplace'), 'bonfire', 'default', 40),
  moving(t('page.looks.sunset'), 'gradient', 'sunset', 35),
  moving(t('page.looks.northern-lights'), 'aurora', 'default', 40, 70),
  moving(t('page.looks.sea'), 'ocean', 'default', 40),
  moving(t('page.looks.forest'), 'color-waves', 'forest', 30),
  moving(t('page.looks.starry-night'), 'twinkle', 'ice', 35),
  moving(t('page.looks.rainbow'), 'rainbow', 'default', 35),
  moving(t('page.looks.party'), 'plasma', 'party', 65),
  moving(t('page.looks.christmas'), 'fairy-lights', 'christmas', 45),
];

/**
 * What the light shows now, unless its channels cannot bring that back. The brightness is no part of it.
 * @type {(light: OpenLight, effectLabel: (id: string) => string) => Look | null}
 */
export function lookOf({ channels, shows }, effectLabel) {
  if (channels.preset !== 'none') {
    return { label: channels.preset, channels: { preset: channels.preset } };
  }
  if (shows.mixed || !hsbOf(channels.color).brightness || !['plain', 'effect'].includes(shows.look)) {
    return null;
  }
  const kelvin = Math.round(parseFloat(channels['color-temperature-abs']));
  const { hue, saturation } = hsbOf(channels.color);
  /** @type {Record<string, string>} */
  const tint = kelvin ? { 'color-temperature-abs': `${kelvin} K` } : { color: `${hue},${saturation}` };
  const { effect, palette, 'effect-speed': speed, 'effect-intensity': intensity } = channels;
  const look =
    shows.look === 'plain'
      ? {
          label: kelvin ? t('page.lights.k', kelvin) : t('page.looks.hue', Math.round(hue)),
          channels: { effect: 'none', ...tint },
        }
      : moving(effectLabel(effect), effect, palette, Number(speed), Number(intensity));
  const tinted =
    shows.look === 'effect' && channels.color === shows.color
      ? { ...look, channels: { ...tint, ...look.channels } }
      : look;
  return READY_MADE.find((made) => keyOf(made) === keyOf(tinted) || keyOf(made) === keyOf(look)) ?? tinted;
}

/** @param {Look} look */
export const keyOf = ({ channels }) => Object.values(channels).join(' ');

/** @type {(look: Look, brightness: number, send: Context['send']) => void} */
export function showLook({ channels }, brightness, send) {
  for (const [channel, value] of Object.entries(channels)) {
    send(channel, channel === 'color' ? `${value},${brightness}` : value);
  }
  if (!channels.preset) {
    send('color', 'ON');
  }
}

const kept = storage('localStorage');

/** @type {(light: string) => Look[]} */
export const favouritesOf = (light) => JSON.parse(kept[`ledstrip-favourites ${light}`] ?? '[]');

/** @type {(light: string, looks: Look[]) => void} */
export function keepFavourites(light, looks) {
  kept[`ledstrip-favourites ${light}`] = JSON.stringify(looks);
}
