// The sleep timer.

import { button, card } from '../controls.js';
import { h, setText } from '../dom.js';
import { duration } from '../lights.js';
import { t } from '../texts.js';

const TIMES = [300, 900, 1800, 3600];

/** @type {Card} */
export default {
  inside: 'more',
  create({ send }) {
    const state = h('p.hint');
    const cancel = button(t('Cancel'), () => send('timer', 0));
    const times = TIMES.map((time) => button(duration(time), () => send('timer', time)));
    return {
      element: card(t('Sleep timer'), state, h('div.row.timer', times, cancel)),
      show({ channels }) {
        const left = parseFloat(channels.timer);
        setText(state, left > 0 ? t('It goes dark in {0}.', duration(left)) : t('Fade the light out after a while.'));
        cancel.hidden = !(left > 0);
      },
    };
  },
};
