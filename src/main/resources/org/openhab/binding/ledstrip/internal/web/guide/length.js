// Finds the last LED by halving: a red LED past the end of the strip is not seen.

import { h } from '../dom.js';
import { ledCount } from '../lights.js';
import { t } from '../texts.js';
import { RED } from './pattern.js';

const FAINT_BLUE = '240,100,12';

/** @param {import('./dialogue.js').Dialogue} dialogue */
async function run(dialogue) {
  const { leds } = dialogue.strip;
  /** @param {number} count */
  const lightUpTo = (count) => dialogue.pattern.show([0, count - 1, FAINT_BLUE], [count - 1, count - 1, RED]);
  /**
   * @param {number} count
   * @param {string} question
   */
  const look = (count, question) => {
    lightUpTo(count);
    const answers = [
      ['end', t('page.length.very-end')],
      ['before', t('page.length.dark-leds-follow')],
      ['missing', t('page.length.no-red-one')],
    ];
    return dialogue.choose(question, answers, h('p.hint', t('page.length.trying', ledCount(count))));
  };
  const first = await look(leds, t('page.length.look-far-end'));
  if (first === 'end') {
    return dialogue.conclude(t('page.length.right', ledCount(leds)));
  }
  if (first === 'before') {
    return tryLonger(dialogue);
  }
  let [least, most] = [1, leds - 1];
  while (least <= most) {
    const count = Math.ceil((least + most) / 2);
    const seen = await look(count, t('page.length.where-red-led'));
    if (seen === 'end') {
      return dialogue.settle(t('page.length.strip', ledCount(count)), { leds: count });
    }
    [least, most] = seen === 'before' ? [count + 1, most] : [least, count - 1];
  }
  return dialogue.conclude(t('page.length.these-answers-fit'), h('p.hint', t('page.length.check-color-order')));
}

/**
 * No data reaches an LED past the number that is set, so that has to be raised first.
 * @param {import('./dialogue.js').Dialogue} dialogue
 */
async function tryLonger(dialogue) {
  const leds = Number(await dialogue.remote.post('longer', { light: dialogue.strip.id }));
  await dialogue.propose(t('page.length.strip-longer-than', ledCount(leds)), { leds });
  return dialogue.restartWhen((strip) => strip.leds === leds);
}

/** @type {Guide} */
export default {
  id: 'length',
  title: t('page.length.number-leds'),
  about: ({ leds }) => t('page.length.no-need-count', ledCount(leds)),
  run,
};
