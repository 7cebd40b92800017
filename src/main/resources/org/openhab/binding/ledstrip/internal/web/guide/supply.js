// Works out the current limit from what is printed on the supply.

import { field, form } from '../controls.js';
import { h } from '../dom.js';
import { t } from '../texts.js';

/** A supply that runs at its full rating gets hot. */
const SHARE = 0.8;
/** What a Raspberry Pi 4 may take for itself. */
const PI_MILLIAMPS = 1500;
const PIN_MILLIAMPS = 300;

/** @param {import('./dialogue.js').Dialogue} dialogue */
async function run(dialogue) {
  const { volts } = dialogue.strip;
  const source = await dialogue.choose(t('Where does the strip get its power?'), [
    ['own', t('A supply of its own')],
    ['shared', t('A supply that also feeds the Pi')],
    ['pin', t('The Pi’s 5 V pin')],
  ]);
  if (source === 'pin') {
    return dialogue.settle(
      t('The pin can spare about {0} mA. For more light, give the strip a supply of its own.', PIN_MILLIAMPS),
      { maxCurrent: PIN_MILLIAMPS },
    );
  }
  const rated = await dialogue.question(t('What does the label on the supply give as its output?'), (give) => {
    const amount = h('input', { type: 'number', name: 'amount', min: 0.01, step: 'any', required: true });
    const units = [
      new Option(t('A (amperes)'), '1000'),
      new Option(t('mA (milliamperes)'), '1'),
      new Option(t('W (watts) at {0} V', volts), `${1000 / volts}`),
    ];
    return form(
      'supply',
      (given) => give(`${Number(given.amount) * Number(given.unit)}`),
      h('div.row', field(t('Output'), amount), field(t('Unit'), h('select', { name: 'unit' }, units))),
      h('p.hint', t('It must also say {0} V. If several strips share it, enter this strip’s share.', volts)),
      h('div.row', h('button.primary', t('Next'))),
    );
  });
  const maxCurrent = Math.round(Number(rated) * SHARE - (source === 'shared' ? (PI_MILLIAMPS * 5) / volts : 0));
  return maxCurrent < 100
    ? dialogue.conclude(t('That leaves too little for the strip. Give it a stronger supply.'))
    : dialogue.settle(t('The strip may take {0} mA. That leaves a fifth in reserve.', maxCurrent), { maxCurrent });
}

/** @type {Guide} */
export default {
  id: 'supply',
  title: t('Power supply'),
  showsNothing: true,
  about: ({ maxCurrent }) =>
    maxCurrent
      ? t('As bright as the supply allows. The limit is {0} mA.', maxCurrent)
      : t('Protect the supply. There is no limit now.'),
  run,
};
