import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';

const PATIENCE_MS = 100_000;

/** A child process that speaks JSON with Content-Length headers, as DAP and LSP both do. */
export class Wire {
  readonly child: ChildProcessWithoutNullStreams;
  readonly received: any[] = [];
  readonly exited: Promise<number | null>;
  stderr = '';
  private readonly taken = new Set<unknown>();
  private waiting: (() => void)[] = [];
  private over = false;

  constructor(program: string, args: string[]) {
    this.child = spawn(program, args);
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.child.stdin.on('error', () => {});
    let buffer = Buffer.alloc(0);
    this.child.stdout.on('data', (chunk) => {
      buffer = Buffer.concat([buffer, chunk]);
      for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString('latin1', 0, 40)));) {
        const end = header[0].length + Number(header[1]);
        if (buffer.length < end) break;
        this.received.push(JSON.parse(buffer.toString('utf8', header[0].length, end)));
        buffer = buffer.subarray(end);
      }
      this.wake();
    });
    this.exited = new Promise((resolve) => this.child.on('close', resolve));
    void this.exited.then(() => {
      this.over = true;
      this.wake();
    });
  }

  sendText(text: string) {
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  }

  /** The first message that fits and has not been taken before, whenever it comes or came. */
  async take(fits: (message: any) => boolean): Promise<any> {
    for (let at = 0; ;) {
      for (; at < this.received.length; at++) {
        const message = this.received[at];
        if (!this.taken.has(message) && fits(message)) return (this.taken.add(message), message);
      }
      if (this.over) throw new Error(`The process ended first. ${this.stderr}`);
      let timer: NodeJS.Timeout;
      await new Promise<void>((resolve, reject) => {
        this.waiting.push(resolve);
        timer = setTimeout(
          () => reject(new Error(`Nothing fits ${fits}. Last came ${JSON.stringify(this.received.at(-1))}`)),
          PATIENCE_MS,
        ).unref();
      }).finally(() => clearTimeout(timer));
    }
  }

  private wake() {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
