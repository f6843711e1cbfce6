import { app } from './app.js';

const port = process.env.PORT ?? 3000;

app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`The Express example is at http://127.0.0.1:${port}/`);
});
