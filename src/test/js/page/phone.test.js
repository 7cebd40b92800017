// Each kind of fault that a finger finds, on a phone's screen, in each browser.

import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { BROWSERS, startPhone } from './phone.js';
import { serve, soon } from './served.js';

/** Each test goes on from the one before. */
function inBrowser(program) {
  let server;
  let phone;
  const channel = async (light, name) => (await server.light(light)).channels[name];
  const reads = (light, name, state) => soon(async () => assert.equal(await channel(light, name), state));
  const isDark = (light, dark = true) =>
    soon(async () => assert.equal(/^A+=*$/.test((await server.light(light)).rgb), dark));
  const file = (name) => join(server.folder, name);

  before(async () => {
    server = await serve();
    phone = await startPhone(program, server.url);
  });
  afterEach(() => {
    phone.answer = false;
    assert.deepEqual(phone.faults.splice(0), []);
  });
  after(async () => {
    await phone?.close();
    await server?.stop();
  });

  it('scrolls on a swipe over a slider or the wheel, and sets them on a drag or a tap', async () => {
    await server.send('porch', 'color', '240,100,30');
    await phone.open('light=porch&view=color');
    for (const control of ['.brightness .track', '.wheel', '.white .track']) {
      const start = await phone.point(control, 0.8);
      const top = await phone.page.evaluate('scrollY');
      await phone.swipe(start, 4, top > 20 ? 80 : -80);
      // The touches that Firefox makes for a test reach the page, but never scroll it.
      if (phone.isChromium) {
        await soon(async () => assert.notEqual(await phone.page.evaluate('scrollY'), top, control));
      }
    }
    await phone.catchUp();
    assert.equal(await channel('porch', 'color'), '240,100,30');
    await phone.swipe(await phone.point('.brightness .track', 0.3), 200, 3);
    await reads('porch', 'color', '240,100,100');
    await phone.tap('.wheel', 0.5, 0.03);
    await soon(async () => assert.match(await channel('porch', 'color'), /^(0|1|359),100,100$/));
  });

  it('opens with looks, keeps a favorite, and switches all off with an undo', async () => {
    await phone.open('');
    await phone.tap('[data-light=porch] button');
    await phone.tap('.ready-made [value$=aurora]');
    await reads('porch', 'effect', 'aurora');
    await phone.shows('.ready-made [aria-pressed=true]', /Northern lights/);
    await phone.tap('.star');
    await phone.shows('.favourites', /Northern lights/);
    await phone.tap('#back');
    await phone.tap('.all-off');
    await isDark('porch');
    await phone.tap('#toast .undo');
    await reads('porch', 'effect', 'aurora');
    assert.match(await channel('desk', 'color'), /,0$/);
  });

  it('has only ready-made looks that the server takes', async () => {
    const looks = await phone.page.evaluate("import('/ledstrip/looks.js').then((looks) => looks.READY_MADE)");
    assert.equal(looks.length, 12);
    for (const [name, value] of looks.flatMap(({ channels }) => Object.entries(channels))) {
      await server.send('porch', name, value);
      assert.equal(await channel('porch', name), value);
    }
  });

  it('keeps the sliders in reach while the effects scroll, and finds an effect by what it does', async () => {
    await phone.open('light=porch&view=effects');
    await phone.tap('.tile[value=comet]');
    await reads('porch', 'effect', 'comet');
    assert.ok(await phone.page.$eval('.knobs', (knobs) => knobs.getBoundingClientRect().bottom <= innerHeight));
    await phone.type('.view [type=search]', 'flame');
    await phone.shows('.tiles', /^(?!.*Comet).*Fire/s);
  });

  it('takes a double tap for one answer, steps back, and ends the pattern when the guide is left', async () => {
    await server.send('all', 'color', 'OFF');
    await phone.open('');
    await phone.tap('[data-light=all] button');
    await phone.tap('#back');
    await phone.tap('[data-light=desk] button');
    await phone.tap('[data-view=setup]');
    await phone.tap('.guides [value=order]');
    const { x, y } = await phone.point('.answers [value=R]');
    await phone.rest({ x, y });
    // Two taps as a browser reports them, since a busy machine cannot promise to send them quickly.
    await phone.page.evaluate(
      async (clientX, clientY) => {
        for (const tap of [1, 2].map(
          (detail) => new MouseEvent('click', { bubbles: true, clientX, clientY, detail }),
        )) {
          document.querySelector('.answers button').dispatchEvent(tap);
          await new Promise((resume) => setTimeout(resume));
        }
      },
      x,
      y,
    );
    await phone.shows('.question', /is it now/);
    await phone.tap('.dialogue [value=back]');
    await phone.shows('.question', /Look at the start/);
    await isDark('desk', false);
    await phone.tap('#back');
    await isDark('desk');
    assert.equal(await phone.page.evaluate('location.search + history.state'), 'null');
  });

  it('saves only a length that works, and only the range that the fields show', async () => {
    await phone.open('light=desk&view=setup');
    await phone.tap('.guides [value=length]');
    await phone.tap('.answers [value=missing]');
    await phone.shows('.dialogue', /Trying 30 LEDs/);
    await phone.tap('.answers [value=end]');
    await phone.shows('.dialogue .fault', /'right' would no longer fit/);
    assert.equal(await phone.page.$('[name=save]'), null);

    await phone.tap('.dialogue [value=close]');
    await phone.tap('.guides [value=segment]');
    await phone.type('[name=number-1]', '60');
    await phone.shows('.summary', /the last is 59/);
    await phone.type('[name=number-1]', '20');
    await phone.type('[name=label]', 'Top shelf');
    await phone.tap('[name=segment] .primary');
    await phone.shows('.question', /is saved/);
    assert.equal((await server.light('Top-shelf')).range, '15-20');
    assert.match(readFileSync(file('lights.json.before-1'), 'utf8'), /^\/\/ Mine/);
  });

  it('asks what the supply gives, and saves the limit', async () => {
    await phone.open('light=porch&view=setup');
    await phone.tap('.guides [value=supply]');
    await phone.tap('.answers [value=own]');
    await phone.type('[name=amount]', '3\n');
    await phone.tap('[name=save] button');
    await phone.shows('.question', /is saved/);
    assert.equal((await server.light('porch')).maxCurrent, 2400);
    assert.equal(JSON.parse(readFileSync(file('lights.json'))).strips[2].maxCurrent, 2400);
  });

  it('asks before it hides a built-in, replaces a newer text or deletes a file in use', async () => {
    await phone.open('light=porch&view=editor');
    await phone.type('textarea', 'green = 1');
    await phone.type('form[name=formula] [name=name]', 'Fire\n');
    await phone.asked(/is built in/);
    assert.ok(!existsSync(file('conf/effects/Fire.fx')));
    await phone.shows('form[name=formula] > .answer:last-child', /built in/);

    await phone.type('form[name=formula] [name=name]', 'Lawn\n');
    await reads('porch', 'effect', 'lawn');
    await phone.shows('form[name=formula]', /is saved/);
    writeFileSync(file('conf/effects/Lawn.fx'), 'green = 0.5');
    await phone.tap('form[name=formula] .primary');
    await phone.asked(/Replace “Lawn.fx”/);
    assert.equal(readFileSync(file('conf/effects/Lawn.fx'), 'utf8'), 'green = 0.5');

    await phone.tap('.choices [value=files]');
    await phone.tap('[data-name="Lawn.fx"] [value=delete]');
    await phone.asked(/no longer find it: porch/);
    phone.answer = 'Meadow';
    await phone.tap('[data-name="Lawn.fx"] [value=rename]');
    await phone.tap('[data-name="Meadow.fx"] [value=delete]');
    await soon(async () => assert.deepEqual((await server.get('files')).files, []));
  });

  it('edits, reorders and stops a playlist, whose steps leave a typed text alone', async () => {
    for (const name of ['One', 'Two']) {
      await server.send('panel', 'text', name);
      await server.send('panel', 'savePreset', name);
    }
    await server.send('panel', 'savePlaylist', 'Both', 'One 0.1; Two 0.2 fade 0');
    await phone.open('light=panel');
    await phone.tap('[data-name=One] [value=delete]');
    await phone.asked(/will skip it: Both/);
    await phone.tap('[data-name=Both] [value=steps]');
    await phone.tap('.steps li:last-child [value=up]');
    await phone.tap('[name=playlist] .primary');
    await phone.shows('[data-name=Both]', /Two → One/);
    await phone.shows('[name=playlist] .answer', /is saved/);
    assert.ok(
      await phone.page.$eval(
        '[name=playlist] .answer',
        (answer) => answer.getBoundingClientRect().bottom <= innerHeight,
      ),
    );
    await phone.type('.steps [name=seconds]', '0.3');
    assert.equal(await phone.text('[name=playlist] .answer'), '');

    await phone.tap('.presets [value=Both]');
    await phone.tap('[data-view=text]');
    await phone.type('form[name=text] input', 'Hi');
    await phone.page.evaluate('document.activeElement.blur()');
    for (const step of ['One', 'Two']) {
      await reads('panel', 'text', step);
    }
    await phone.catchUp();
    assert.equal(await phone.page.$eval('form[name=text] input', ({ value }) => value), 'Hi');
    await phone.tap('[data-view=presets]');
    await phone.tap('.player button');
    await reads('panel', 'preset', 'none');
  });

  it('restores a backup from a file, after a question', async () => {
    await server.send('porch', 'color', '120,100,40');
    writeFileSync(file('backup.zip'), Buffer.from(await (await fetch(`${server.url}/backup`)).arrayBuffer()));
    await server.send('porch', 'color', '0,100,100');
    await phone.tap('[data-view=editor]');
    await phone.tap('.choices [value=backup]');
    await (await phone.page.$('.editor [name=restore] input')).uploadFile(file('backup.zip'));
    phone.answer = true;
    await phone.tap('.editor [name=restore] button');
    await phone.asked(/^Restore/);
    await reads('porch', 'color', '120,100,40');
  });

  it('takes many files at once, also as Notepad saves them', async () => {
    const palette = Buffer.from("\ufeff{'colors': ['red', 'blue']}", 'utf16le');
    // The server takes 20 at once.
    const names = Array.from({ length: phone.isChromium ? 24 : 1 }, (_, number) => file(`mine${number}.json`));
    names.forEach((name) => writeFileSync(name, palette));
    await phone.tap('.choices [value=files]');
    await (await phone.page.$('[name=files]')).uploadFile(...names);
    await phone.shows('.uploads', new RegExp(`palette “mine${names.length - 1}”|limit|kinds`));
    assert.equal(await phone.text('.uploads .fault'), '');
  });

  it('saves a segment’s day curve, and names a motion’s look that is missing', async () => {
    await phone.open('light=left&view=more');
    await phone.tap('.day-points summary');
    await phone.catchUp();
    await phone.type('[name=curve]', '08:00 3000 K 50%\nsunset 2000 K 9%');
    await phone.tap('[name=day] .primary');
    await phone.shows('[name=day] .answer', /Saved/);
    assert.match(readFileSync(file('lights.json'), 'utf8'), /"08:00 3000 K 50%; sunset 2000 K 9%"/);
    await phone.open('light=panel&view=more');
    await phone.shows('.motions .fault', /Evening/);
  });

  it('leaves the color order of a network strip to its controller', async () => {
    const said = await phone.page.evaluate(async () =>
      (await import('/ledstrip/guide/color-order.js')).default.run({
        strip: { device: 'ddp://wled', colorOrder: 'GRB' },
        conclude: (sentence) => sentence,
      }),
    );
    assert.equal(said, 'Set it in the controller.');
  });

  it('has no serious finding of axe-core, and no sideways scroll at 200 % text, in any view', async () => {
    const findings = [];
    const examine = async (name) => {
      const found = await phone.page.evaluate(async (withAxe) => {
        const { violations } = withAxe ? await window.axe.run({ resultTypes: ['violations'] }) : { violations: [] };
        const root = document.documentElement;
        root.style.fontSize = '200%';
        await new Promise((resume) => requestAnimationFrame(resume));
        const isWide = root.scrollWidth > 360;
        root.style.fontSize = '';
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        return [...serious.map(({ id, nodes }) => `${id} ${nodes[0].target}`), ...(isWide ? ['scrolls sideways'] : [])];
      }, phone.isChromium);
      findings.push(...found.map((finding) => `${name}: ${finding}`));
    };
    const each = async (selector, key, visit) => {
      const values = await phone.page.$$eval(
        `${selector}:not([hidden])`,
        (all, name) => all.map((one) => one.getAttribute(name)),
        key,
      );
      for (const value of values) {
        await phone.page.$eval(`${selector}[${key}=${value}]`, (button) => button.click());
        await phone.catchUp();
        await visit(value);
      }
    };
    await server.send('panel', 'overlay', 'Marker', '0-3', 'red', 0);
    await phone.open('');
    if (phone.isChromium) {
      await phone.page.evaluate(axe.source);
    }
    await examine('list');
    await phone.tap('[data-light=panel] button');
    await each('[data-view]', 'data-view', async (view) => {
      await examine(view);
      await each('.editor > .choices button', 'value', examine);
      await each('.guides button', 'value', async (guide) => {
        await examine(guide);
        await phone.page.$eval('.dialogue [value=close]', (button) => button.click());
      });
    });
    assert.deepEqual(findings, []);
  });
}

// Much of the time is waiting, so the browsers run side by side.
describe('on a phone', { concurrency: true }, () => {
  BROWSERS.forEach((program) => describe(program, { concurrency: 1 }, () => inBrowser(program)));
});
