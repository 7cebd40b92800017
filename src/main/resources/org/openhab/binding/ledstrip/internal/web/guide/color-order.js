// Sends one colour or white after the other, and asks which comes out.

import { h } from '../dom.js';
import { t } from '../texts.js';
import { BLUE, GREEN, RED } from './pattern.js';

const MOST_LIT = 12;
/** @type {Record<string, string[]>} */
const SEEN = {
  R: [t('page.color-order.red'), '#f33'],
  G: [t('page.color-order.green'), '#2c4'],
  B: [t('page.color-order.blue'), '#36f'],
  W: [t('page.color-order.white'), '#fff'],
  C: [t('page.color-order.cool-white'), '#def'],
  A: [t('page.color-order.amber'), '#fa3'],
  X: [t('page.color-order.dark')],
};
const WARM = [t('page.color-order.warm-white'), '#fdb'];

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
    return dialogue.conclude(t('page.color-order.strip-one-white'));
  }
  if (device.includes('://')) {
    return dialogue.conclude(t('page.color-order.set-controller'), h('p.hint', t('page.color-order.strip-sent-plain')));
  }
  const unseen = Object.keys(SEEN).filter((letter) => colorOrder.includes(letter));
  /** @type {Record<string, string | undefined>} */
  const seenFor = {};
  for (const [sent, color] of sentFor(dialogue.strip)) {
    if (unseen.length > 1) {
      dialogue.pattern.show([0, Math.min(leds, MOST_LIT) - 1, color]);
      const seen = await dialogue.choose(
        !Object.keys(seenFor).length ? t('page.color-order.look-start-real') : t('page.color-order.color-now'),
        [
          ...unseen.map((letter) => [letter, ...(letter === 'W' && colorOrder.includes('C') ? WARM : SEEN[letter])]),
          ['several', t('page.color-order.several-colors')],
          ...(unseen.includes('X') ? [] : [['dark', t('page.color-order.dark')]]),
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
    ? dialogue.conclude(t('page.color-order.color-order-right', right))
    : dialogue.settle(t('page.color-order.strip-color-order', right), { colorOrder: right });
}

/**
 * @param {import('./dialogue.js').Dialogue} dialogue
 * @param {string} seen
 * @param {string} colorOrder
 */
function explain(dialogue, seen, colorOrder) {
  if (seen === 'dark') {
    const cure = t('page.color-order.check-supply-strip');
    return dialogue.conclude(t('page.color-order.strip-gets-no'), h('p.hint', cure));
  }
  const cure = !colorOrder.includes('R')
    ? t('page.color-order.choose-chip-reel')
    : colorOrder.includes('W')
      ? t('page.color-order.probably-no-white')
      : t('page.color-order.probably-white-leds');
  return dialogue.conclude(t('page.color-order.strip-another-chip'), h('p.hint', cure));
}

/** @type {Guide} */
export default {
  id: 'order',
  title: t('page.color-order.color-order'),
  about: ({ colorOrder }) => t('page.color-order.red-comes-out', colorOrder),
  run,
};
