import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';

const engine = new AngularNodeAppEngine();

const server = createServer(async (request, response) => {
  if (request.url?.endsWith('.js')) {
    const file = join(import.meta.dirname, '../browser', basename(request.url));
    response.setHeader('content-type', 'text/javascript').end(await readFile(file));
    return;
  }
  const page = await engine.handle(request);
  if (page) await writeResponseToNodeResponse(page, response);
  else response.writeHead(404).end();
});

if (isMainModule(import.meta.url)) server.listen(Number(process.env['PORT']), '127.0.0.1');
