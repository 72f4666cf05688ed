import { once } from 'node:events';

const BATCH_LENGTH = 64_000;
const PROGRESS_EVERY = 10_000;

/** The terminal: a report of any length on standard output, and faults and progress on standard error. */
export class Screen {
  #batch = '';
  #showsProgress = false;

  /** Prints a line. It waits for a slow reader, so that lines do not pile up in memory. */
  async print(line: string): Promise<void> {
    this.#batch += `${printable(line)}\n`;
    if (this.#batch.length > BATCH_LENGTH) await this.#writeBatch();
  }

  /** Prints a fault, in its place among the lines. */
  async warn(line: string): Promise<void> {
    await this.flush();
    if (!process.stderr.write(`${printable(line)}\n`)) await once(process.stderr, 'drain');
  }

  /** Shows now and then how far a file is read, on a terminal only. */
  progress(file: string, rows: number): void {
    if (!process.stderr.isTTY || rows % PROGRESS_EVERY !== 0) return;
    process.stderr.write(`\r${printable(file)}: ${rows.toLocaleString('en')} rows`);
    this.#showsProgress = true;
  }

  /** Takes the progress away, and writes what is waiting. */
  async flush(): Promise<void> {
    this.#clearProgress();
    await this.#writeBatch();
  }

  #clearProgress(): void {
    if (this.#showsProgress) process.stderr.write('\r\x1b[K');
    this.#showsProgress = false;
  }

  async #writeBatch(): Promise<void> {
    if (process.stdout.isTTY) this.#clearProgress();
    const batch = this.#batch;
    this.#batch = '';
    if (!process.stdout.write(batch)) await once(process.stdout, 'drain');
  }
}

/** Text from a file must not move the cursor or forge a line. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
