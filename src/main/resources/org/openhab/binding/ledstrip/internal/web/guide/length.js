// Finds the last LED by halving: a red LED past the end of the strip is not seen.
// @ts-nocheck

import { h } from '../dom.js';
import { ledCount } from '../lights.js';
import { t } from '../texts.js';
import { RED } from './pattern.js';

const MOST_LEDS = 16384;
const FAINT_BLUE = '240,100,12';

export async function findLength(dialogue) {
  const { leds } = dialogue.strip;
  const lightUpTo = (count) => dialogue.pattern.show([0, count - 1, FAINT_BLUE], [count - 1, count - 1, RED]);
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
    return tryLonger(dialogue, Math.min(MOST_LEDS, 2 * leds));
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

/** No data reaches an LED past the number that is set, so that has to be raised first. */
async function tryLonger(dialogue, leds) {
  await dialogue.propose(
    t('The strip is longer than it is set to. Set it to {0}, and this guide can look further.', ledCount(leds)),
    { leds },
  );
  dialogue.say(t('The strip is starting again…'));
  while (dialogue.element.isConnected && dialogue.strip.leds !== leds) {
    await new Promise((resume) => setTimeout(resume, 200));
  }
  return findLength(dialogue);
}
