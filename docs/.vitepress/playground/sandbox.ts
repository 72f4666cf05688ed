const TIME_LIMIT_MS = 5000;
const MAX_LINES = 500;
const MAX_LINE_LENGTH = 10_000;

/**
 * The frame has an origin of its own, so a program cannot reach the page or its storage, and its policy allows no
 * request. It starts the program in a worker, so an endless loop cannot freeze the page.
 */
const FRAME = `<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  onmessage = ({ data: { runtime, script }, ports }) =>
    new Worker(URL.createObjectURL(new Blob([runtime]))).postMessage(script, [...ports]);
</script>`;

/** Runs a script on the bundled package, and resolves to the lines that it printed. */
export function runInSandbox(runtime: string, script: string): Promise<string[]> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add('allow-scripts');
  const { port1, port2 } = new MessageChannel();
  frame.onload = () => frame.contentWindow?.postMessage({ runtime, script }, '*', [port2]);
  document.body.append(frame);

  return new Promise((resolve) => {
    const lines: string[] = [];
    const timer = setTimeout(
      () => end(`The program was stopped after ${TIME_LIMIT_MS / 1000} seconds.`),
      TIME_LIMIT_MS,
    );
    function end(...last: string[]): void {
      clearTimeout(timer);
      port1.close();
      frame.remove();
      resolve([...lines, ...last]);
    }
    port1.onmessage = ({ data }: MessageEvent<unknown>) => {
      if (typeof data !== 'string') end();
      else if (lines.push(data.slice(0, MAX_LINE_LENGTH)) === MAX_LINES)
        end(`The program was stopped after ${MAX_LINES} lines.`);
    };
  });
}
