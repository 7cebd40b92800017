// Follows a panel's wire with the user: where it starts, which way it runs, how far, and whether it turns back.

import { button, Slider } from '../controls.js';
import { h } from '../dom.js';
import { ledCount } from '../lights.js';
import { t } from '../texts.js';
import { GREEN, RED, WHITE } from './pattern.js';

const LONGEST_LINE = 256;

/** @param {import('./dialogue.js').Dialogue} dialogue */
async function run(dialogue) {
  const { leds } = dialogue.strip;
  const { pattern } = dialogue;
  // A panel's lines are equally long, so only these lengths can be right.
  const lengths = [...Array(LONGEST_LINE + 1).keys()].filter(
    (length) => length > 1 && length < leds && leds % length === 0,
  );
  if (!lengths.length) {
    return dialogue.conclude(t('{0} do not make whole rows. Find the number of LEDs first.', ledCount(leds)));
  }

  pattern.show([0, 0, GREEN]);
  const origin = await dialogue.choose(
    t('Hold the panel as it will hang, and look at its front. In which corner is the green LED?'),
    [
      ['top-left', t('Top left')],
      ['top-right', t('Top right')],
      ['bottom-left', t('Bottom left')],
      ['bottom-right', t('Bottom right')],
    ],
  );

  pattern.show([0, 0, GREEN], [1, 1, RED]);
  const lines = await dialogue.choose(t('Where is the red LED, seen from the green one?'), [
    ['rows', t('Beside it')],
    ['columns', t('Above or below it')],
  ]);

  const line = await dialogue.question(t('Stretch the line until it just reaches the far edge.'), (give) => {
    /** @param {number} index */
    const stretch = (index) => pattern.show([0, lengths[index] - 1, WHITE], [0, 0, GREEN]);
    const slider = new Slider(
      {
        name: 'line',
        label: t('Length of the line'),
        max: lengths.length - 1,
        format: (index) => ledCount(lengths[index]),
      },
      stretch,
    );
    slider.show(0);
    stretch(0);
    const fits = button(t('It reaches the edge'), () => give(`${lengths[slider.input.valueAsNumber]}`));
    return [slider.element, h('div.answers', Object.assign(fits, { value: 'fits' }))];
  });
  const length = Number(line);

  pattern.show([0, length - 1, WHITE], [0, 0, GREEN], [length, length, RED]);
  const turn = await dialogue.choose(
    t('At which end of the line is the red LED?'),
    [
      ['far', t('At the far end')],
      ['near', t('Beside the green one')],
    ],
    h('p.hint', t('For several panels that are joined, see the manual on tiles.')),
  );

  const width = lines === 'rows' ? length : leds / length;
  const wiring = turn === 'far' ? `${lines}-zigzag` : lines;
  return dialogue.settle(t('Your panel is {0} LEDs wide and {1} high.', width, leds / width), {
    width,
    wiring,
    origin,
  });
}

/** @type {Guide} */
export default {
  id: 'wiring',
  title: t('A panel’s wiring'),
  about: () => t('Find its width, its first corner and the way of its wire.'),
  run,
};
