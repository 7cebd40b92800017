// A real `serve --control` in a folder of its own.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const JAR = fileURLToPath(new URL('../../../../target/ledstrip-cli.jar', import.meta.url));
const strip = (id, leds, more) => ({
  id,
  device: 'virtual',
  chip: 'sk6813',
  board: 'pi4',
  transition: 0,
  leds,
  ...more,
});
const LIGHTS = {
  strips: [
    strip('desk', 60, {
      segments: [
        { id: 'left', range: '0-29' },
        { id: 'right', range: '59-30' },
      ],
    }),
    strip('panel', 128, { width: 16 }),
    strip('porch', 20),
  ],
  chains: [{ id: 'all', strips: ['desk', 'porch'] }],
  motions: [{ id: 'stairs', light: 'panel', look: 'Evening' }],
};

/** Tries until the check no longer throws. */
export async function soon(check) {
  for (const deadline = Date.now() + 60000; ; await new Promise((resume) => setTimeout(resume, 50))) {
    try {
      return await check();
    } catch (fault) {
      if (Date.now() > deadline) {
        throw fault;
      }
    }
  }
}

export async function serve() {
  const folder = mkdtempSync(join(tmpdir(), 'ledstrip-page-'));
  mkdirSync(join(folder, 'conf'));
  const sounds = [{ id: 'music', source: `pipe:${join(folder, 'music.fifo')}` }];
  execFileSync('mkfifo', [join(folder, 'music.fifo')]);
  writeFileSync(join(folder, 'lights.json'), `// Mine\n${JSON.stringify({ ...LIGHTS, sounds })}`);
  const java = [
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-cp',
    process.env.LEDSTRIP_CLASSPATH ?? JAR,
    'org.openhab.binding.ledstrip.internal.cli.Main',
  ];
  const options = '--config lights.json --state state.json --conf conf --port 0 --control'.split(' ');
  const child = spawn('java', [...java, 'serve', ...options], { cwd: folder });
  const ended = once(child, 'exit');
  const lines = [];
  [child.stdout, child.stderr].forEach((input) => createInterface({ input }).on('line', (line) => lines.push(line)));
  const url = await soon(() => {
    const address = lines.join('\n').match(/http:\S+/)?.[0];
    if (!address || !lines.includes('ready')) {
      throw new Error(`serve has not started: ${lines.join('\n')}`);
    }
    return address;
  });
  const get = async (route) => (await fetch(`${url}/${route}`)).json();
  const post = async (route, body, type = 'application/json') => {
    const response = await fetch(`${url}/${route}`, { method: 'POST', headers: { 'Content-Type': type }, body });
    if (response.status === 429) {
      return soon(() => post(route, body, type));
    }
    if (!response.ok) {
      throw new Error(await response.text());
    }
  };
  return {
    url,
    folder,
    get,
    send: (light, name, ...values) => post('command', JSON.stringify({ light, name, arguments: values })),
    upload: (kind, name, text) =>
      post(`upload?folder=${kind}&name=${name}&replace=true`, text, 'application/octet-stream'),
    async light(id) {
      const { strips, chains } = await get(`data?light=${id}`);
      return [...chains, ...strips, ...strips.flatMap(({ segments }) => segments)].find((light) => light.id === id);
    },
    async stop() {
      child.stdin.end('quit\n');
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
