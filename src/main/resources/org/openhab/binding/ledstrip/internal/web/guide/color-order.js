// Sends one colour or white after the other, and asks which comes out.

import { h } from '../dom.js';
import { t } from '../texts.js';
import { BLUE, GREEN, RED } from './pattern.js';

const MOST_LIT = 12;
/** @type {Record<string, string[]>} */
const SEEN = {
  R: [t('Red'), '#f33'],
  G: [t('Green'), '#2c4'],
  B: [t('Blue'), '#36f'],
  W: [t('White'), '#fff'],
  C: [t('Cool white'), '#def'],
  A: [t('Amber'), '#fa3'],
  X: [t('It is dark')],
};
const WARM = [t('Warm white'), '#fdb'];

/**
 * What lights each output alone. One white beside the colours cannot be lit so, and is the one that is left.
 * @param {RunningStrip} strip
 */
function sentFor({ colorOrder, warmKelvin, coolKelvin }) {
  const whites = warmKelvin ? { A: '2000 K 50%', W: `${warmKelvin} K 50%`, C: `${coolKelvin} K 50%` } : {};
  return Object.entries({ R: RED, G: GREEN, B: BLUE, ...whites }).filter(([letter]) => colorOrder.includes(letter));
}

/** @param {import('./dialogue.js').Dialogue} dialogue */
async function run(dialogue) {
  const { colorOrder, leds, device } = dialogue.strip;
  if (colorOrder === 'WWW') {
    return dialogue.conclude(t('This strip has one white, so it has no order to find.'));
  }
  if (device.includes('://')) {
    return dialogue.conclude(
      t('Set it in the controller.'),
      h(
        'p.hint',
        t(
          'This strip is sent plain red, green and blue, and its controller puts them in order. In WLED, that is under LED Preferences.',
        ),
      ),
    );
  }
  const unseen = Object.keys(SEEN).filter((letter) => colorOrder.includes(letter));
  /** @type {Record<string, string | undefined>} */
  const seenFor = {};
  for (const [sent, color] of sentFor(dialogue.strip)) {
    if (unseen.length > 1) {
      dialogue.pattern.show([0, Math.min(leds, MOST_LIT) - 1, color]);
      const seen = await dialogue.choose(
        !Object.keys(seenFor).length
          ? t('Look at the start of the real strip. Which color is it?')
          : t('And which color is it now?'),
        [
          ...unseen.map((letter) => [letter, ...(letter === 'W' && colorOrder.includes('C') ? WARM : SEEN[letter])]),
          ['several', t('Several colors')],
          ...(unseen.includes('X') ? [] : [['dark', t('It is dark')]]),
        ],
      );
      if (seen.length > 1) {
        return explain(dialogue, seen, colorOrder);
      }
      seenFor[sent] = unseen.splice(unseen.indexOf(seen), 1)[0];
    }
  }
  // Each place on the wire lights the colour that was seen when it was sent. The rest follows by itself.
  Object.keys(SEEN)
    .filter((letter) => colorOrder.includes(letter))
    .forEach((letter) => (seenFor[letter] ??= unseen.shift()));
  const right = [...colorOrder].map((letter) => seenFor[letter]).join('');
  return right === colorOrder
    ? dialogue.conclude(t('The color order {0} is right.', right))
    : dialogue.settle(t('Your strip’s color order is {0}.', right), { colorOrder: right });
}

/**
 * @param {import('./dialogue.js').Dialogue} dialogue
 * @param {string} seen
 * @param {string} colorOrder
 */
function explain(dialogue, seen, colorOrder) {
  if (seen === 'dark') {
    const cure = t(
      'Check the supply, that the strip and its controller share their ground, and that the data wire goes to the end marked DIN.',
    );
    return dialogue.conclude(t('The strip gets no data or no power.'), h('p.hint', cure));
  }
  const cure = !colorOrder.includes('R')
    ? t('Choose the chip that the reel or the shop’s page names, and come back.')
    : colorOrder.includes('W')
      ? t('It probably has no white LEDs. Choose a chip without them, such as ws2812b, and come back.')
      : t('It probably has white LEDs too. Choose a chip with them, such as sk6812-rgbw, and come back.');
  return dialogue.conclude(t('The strip has another chip than the one that is set.'), h('p.hint', cure));
}

/** @type {Guide} */
export default {
  id: 'order',
  title: t('Color order'),
  about: ({ colorOrder }) => t('Red comes out green? It is set to {0}.', colorOrder),
  run,
};
