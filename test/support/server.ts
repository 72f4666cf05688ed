import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * An HTTP server on loopback, for one test. `answer(request, response)` returns a body, or
 * `[status, body, headers]`, or nothing when it writes the response itself.
 */
export async function serve(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(request);
    const reply = await answer(request, response, requests.length);
    if (reply === undefined) return;
    const [status, body, headers] = Array.isArray(reply) ? reply : [200, reply];
    response.writeHead(status, headers).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return {
    baseUrl: `http://127.0.0.1:${server.address().port}`,
    requests,
    urls: () => requests.map(({ url }) => url),
  };
}
