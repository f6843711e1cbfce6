import express from 'express';

/** Serves what `addRoutes` adds on a free loopback port. */
export async function serve(addRoutes) {
  const app = express();
  addRoutes(app);
  return listen(app);
}

export async function listen(app) {
  const server = await new Promise((resolve) => {
    const started = app.listen(0, '127.0.0.1', () => resolve(started));
  });
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => (server.closeAllConnections(), server.close()),
  };
}
