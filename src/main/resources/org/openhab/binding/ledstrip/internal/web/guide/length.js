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
      ['end', t('At the very end')],
      ['before', t('Dark LEDs follow it')],
      ['missing', t('There is no red one')],
    ];
    return dialogue.choose(question, answers, h('p.hint', t('Trying {0}.', ledCount(count))));
  };
  const first = await look(leds, t('Look at the far end of the real strip. Where is the one red LED?'));
  if (first === 'end') {
    return dialogue.conclude(t('{0} is right.', ledCount(leds)));
  }
  if (first === 'before') {
    return tryLonger(dialogue);
  }
  let [least, most] = [1, leds - 1];
  while (least <= most) {
    const count = Math.ceil((least + most) / 2);
    const seen = await look(count, t('And where is the red LED now?'));
    if (seen === 'end') {
      return dialogue.settle(t('Your strip has {0}.', ledCount(count)), { leds: count });
    }
    [least, most] = seen === 'before' ? [count + 1, most] : [least, count - 1];
  }
  return dialogue.conclude(
    t('These answers fit no length.'),
    h(
      'p.hint',
      t('Check the color order first. If the light stops at the same LED each time, that LED or its joint is broken.'),
    ),
  );
}

/**
 * No data reaches an LED past the number that is set, so that has to be raised first.
 * @param {import('./dialogue.js').Dialogue} dialogue
 */
async function tryLonger(dialogue) {
  const leds = Number(await dialogue.remote.post('longer', { light: dialogue.strip.id }));
  await dialogue.propose(
    t('The strip is longer than it is set to. Set it to {0}, and this guide can look further.', ledCount(leds)),
    { leds },
  );
  return dialogue.restartWhen((strip) => strip.leds === leds);
}

/** @type {Guide} */
export default {
  id: 'length',
  title: t('Number of LEDs'),
  about: ({ leds }) => t('No need to count them. It is set to {0}.', ledCount(leds)),
  run,
};
