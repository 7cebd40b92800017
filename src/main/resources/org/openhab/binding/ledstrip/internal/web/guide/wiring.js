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
    return dialogue.conclude(t('page.wiring.do-not-make', ledCount(leds)));
  }

  pattern.show([0, 0, GREEN]);
  const origin = await dialogue.choose(t('page.wiring.hold-panel-will'), [
    ['top-left', t('page.wiring.top-left')],
    ['top-right', t('page.wiring.top-right')],
    ['bottom-left', t('page.wiring.bottom-left')],
    ['bottom-right', t('page.wiring.bottom-right')],
  ]);

  pattern.show([0, 0, GREEN], [1, 1, RED]);
  const lines = await dialogue.choose(t('page.wiring.where-red-led'), [
    ['rows', t('page.wiring.beside')],
    ['columns', t('page.wiring.above-below')],
  ]);

  const line = await dialogue.question(t('page.wiring.stretch-line-until'), (give) => {
    /** @param {number} index */
    const stretch = (index) => pattern.show([0, lengths[index] - 1, WHITE], [0, 0, GREEN]);
    const slider = new Slider(
      {
        name: 'line',
        label: t('page.wiring.length-line'),
        max: lengths.length - 1,
        format: (index) => ledCount(lengths[index]),
      },
      stretch,
    );
    slider.show(0);
    stretch(0);
    const fits = button(t('page.wiring.reaches-edge'), () => give(`${lengths[slider.input.valueAsNumber]}`));
    return [slider.element, h('div.answers', Object.assign(fits, { value: 'fits' }))];
  });
  const length = Number(line);

  pattern.show([0, length - 1, WHITE], [0, 0, GREEN], [length, length, RED]);
  const turn = await dialogue.choose(
    t('page.wiring.end-line-red'),
    [
      ['far', t('page.wiring.far-end')],
      ['near', t('page.wiring.beside-green-one')],
    ],
    h('p.hint', t('page.wiring.several-panels-joined')),
  );

  const width = lines === 'rows' ? length : leds / length;
  const wiring = turn === 'far' ? `${lines}-zigzag` : lines;
  return dialogue.settle(t('page.wiring.panel-leds-wide', width, leds / width), {
    width,
    wiring,
    origin,
  });
}

/** @type {Guide} */
export default {
  id: 'wiring',
  title: t('page.wiring.panel-wiring'),
  about: () => t('page.wiring.find-width-first'),
  run,
};
