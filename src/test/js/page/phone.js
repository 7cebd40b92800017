// A browser with a phone's screen and a finger.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { soon } from './served.js';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-component-update', '--disable-dev-shm-usage'];
const LAUNCHES = {
  chromium: {
    browser: 'chrome',
    args: [...QUIET, '--force-prefers-reduced-motion', ...(process.getuid() === 0 ? ['--no-sandbox'] : [])],
  },
  'firefox-esr': {
    browser: 'firefox',
    extraPrefsFirefox: {
      'dom.w3c_touch_events.enabled': 1,
      'ui.prefersReducedMotion': 1,
      'ui.useOverlayScrollbars': 1,
    },
  },
};

export const BROWSERS = Object.keys(LAUNCHES);

/** Longer than the page takes two taps for one. */
const BETWEEN_TAPS_MILLIS = 520;
const pause = (millis) => new Promise((resume) => setTimeout(resume, millis));

/** Runs in the page. It counts requests, and lets a message wait for a finger that a busy machine holds up. */
function watchPage() {
  const { fetch, setTimeout } = window;
  window.requests = { open: 0, pictures: 0 };
  window.setTimeout = (task, millis) => setTimeout(task, millis >= 4000 ? 100 * millis : millis);
  window.fetch = async (address, options) => {
    const counts = Number(!/\/(data|sound|film)\?/.test(address));
    window.requests.open += counts;
    try {
      const response = await fetch(address, options);
      await response.clone().arrayBuffer();
      return response;
    } finally {
      window.requests.open -= counts;
      window.requests.pictures += Number(address.includes('/data?'));
    }
  };
}

/** Runs in the page. One picture may be from before, and the next is shown before the third is asked for. */
async function catchUp() {
  const wanted = window.requests.pictures + 3;
  while (window.requests.pictures < wanted || window.requests.open > 0) {
    document.dispatchEvent(new Event('visibilitychange'));
    await new Promise((resume) => setTimeout(resume, 10));
  }
  await new Promise((resume) => requestAnimationFrame(resume));
}

export async function startPhone(program, url) {
  const executablePath = execFileSync('which', [program], { encoding: 'utf8' }).trim();
  const browser = await puppeteer.launch({ ...LAUNCHES[program], executablePath });
  const page = await browser.newPage();
  const isChromium = program === 'chromium';
  await page.setViewport({ width: 360, height: 667, ...(isChromium && { isMobile: true, hasTouch: true }) });
  await page.evaluateOnNewDocument(watchPage);
  let last = { x: 0, y: 0, at: 0 };

  const phone = {
    page,
    isChromium,
    faults: [],
    /** The questions that the page has asked, and the answer to the next: false, true or a text. */
    questions: [],
    answer: false,
    close: () => browser.close(),

    async open(query) {
      await page.goto(`${url}?${query}`);
      await page.waitForSelector('[data-state=live]');
    },

    /** Waits until the page shows what the server has now. */
    catchUp: () => page.evaluate(catchUp),

    /** Scrolls it into the open, away from the last tap, and gives a point at these shares of its width and height. */
    point: (selector, across = 0.5, down = 0.5) =>
      soon(() =>
        page.$eval(
          selector,
          (element, shareX, shareY, lastY) => {
            element.scrollIntoView({ block: 'center' });
            scrollBy(0, lastY < innerHeight / 2 ? -20 : 20);
            const { left, top, width, height } = element.getBoundingClientRect();
            const [x, y] = [Math.round(left + shareX * width), Math.round(top + shareY * height)];
            if (element.disabled || !element.contains(document.elementFromPoint(x, y))) {
              throw new Error(`${element.outerHTML.slice(0, 80)} cannot be touched`);
            }
            return { x, y };
          },
          across,
          down,
          last.y,
        ),
      ),

    /** Waits until a tap at this point is no longer the second of two. */
    rest: ({ x, y }) => pause(Math.hypot(x - last.x, y - last.y) < 30 ? last.at + BETWEEN_TAPS_MILLIS - Date.now() : 0),

    async tap(selector, across, down) {
      const { x, y } = await phone.point(selector, across, down);
      await phone.rest({ x, y });
      await page.touchscreen.tap(x, y);
      last = { x, y, at: Date.now() };
    },

    async swipe({ x, y }, right, down) {
      const finger = await page.touchscreen.touchStart(x, y);
      for (let step = 1; step <= 5; step++) {
        await finger.move(x + (right * step) / 5, y + (down * step) / 5);
      }
      // A finger that rests before it lifts starts no fling.
      await pause(150);
      await finger.end();
    },

    async type(selector, text) {
      await phone.point(selector);
      await page.$eval(selector, (input) => [input.focus(), input.select()].length);
      await page.keyboard.type(text);
    },

    text: (selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent).join('\n')),
    shows: (selector, pattern) => soon(async () => assert.match(await phone.text(selector), pattern)),
    asked: (pattern) => soon(() => assert.match(phone.questions.at(-1) ?? '', pattern)),
  };

  page.on('pageerror', (fault) => phone.faults.push(fault.message));
  page.on('dialog', (dialog) => {
    const { answer } = phone;
    const answered =
      answer || dialog.type() === 'beforeunload'
        ? dialog.accept(typeof answer === 'string' ? answer : undefined)
        : dialog.dismiss();
    answered.then(
      () => phone.questions.push(dialog.message()),
      () => {},
    );
  });
  return phone;
}
