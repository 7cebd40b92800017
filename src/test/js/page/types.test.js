// The page is checked against the types in server.d.ts. This holds the server's answers to the same types.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { serve, soon } from './served.js';

const TYPES = fileURLToPath(
  new URL('../../../main/resources/org/openhab/binding/ledstrip/internal/web/types/server.d.ts', import.meta.url),
);
const ROUTES = {
  'data?light=desk': 'Data',
  'data?light=left': 'Data',
  'data?light=all': 'Data',
  'data?light=panel': 'Data',
  'catalog?light=desk': 'CatalogJson',
  'shape?light=panel': 'Shape',
  'day?light=left': 'DayJson',
  'motions?light=panel': '{ motions: [MotionJson] }',
  'sound?light=desk': 'SoundJson',
  files: 'FilesJson',
};

it('answers with every field that the page needs, and none that it does not know', async (context) => {
  const server = await serve();
  context.after(server.stop);
  await server.upload('effects', 'lawn.fx', 'green = 1');
  await soon(() => server.send('desk', 'effect', 'lawn'));
  await server.send('desk', 'savePreset', 'Lawn');
  await server.send('desk', 'savePlaylist', 'Round', 'Lawn 5 fade 1; Lawn stay');
  await server.send('left', 'color', '0,100,50');
  await server.send('all', 'overlay', 'Marker', '0-3', 'red', 60);
  await server.send('porch', 'sunrise', 30);
  const lines = ["const wrong: Shape = { width: 1, height: 1, places: [], 'a new field': 1 };"];
  for (const [route, type] of Object.entries(ROUTES)) {
    lines.push(`const answer${lines.length}: ${type} = ${JSON.stringify(await server.get(route))};`);
  }
  const answers = join(server.folder, 'answers.ts');
  writeFileSync(answers, lines.join('\n'));
  const program = ts.createProgram([TYPES, answers], { strict: true, noEmit: true, lib: ['lib.es5.d.ts'], types: [] });
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  // The first line shows that a fault would be found.
  assert.match(faults[0], /a new field/);
  assert.deepEqual(faults.slice(1), []);
});
