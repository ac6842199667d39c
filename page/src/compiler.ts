// The page's end of a worker.

import type { Questions, Reply, Request } from "./protocol.js";

/** What a question ends with if `stop` cuts it short. */
export class Stopped extends Error {}

interface Waiting {
  resolve: (answer: string) => void;
  reject: (error: Error) => void;
}

export class Compiler {
  #worker: Worker | null = null;
  #waiting: Waiting[] = [];

  /** Fails with a message for the user, or with `Stopped`. */
  async ask<Name extends keyof Questions>(
    name: Name,
    details: Questions[Name][0],
    file = new Uint8Array(),
  ): Promise<Questions[Name][1]> {
    const request: Request = { question: JSON.stringify({ [name]: details }, wellFormed), file };
    const answer = await new Promise<string>((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      (this.#worker ??= this.#start()).postMessage(request);
    });
    return JSON.parse(answer) as Questions[Name][1];
  }

  /** Ends all work. The next question starts a new worker. */
  stop(reason: Error = new Stopped()): void {
    this.#worker?.terminate();
    this.#worker = null;
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }

  #start(): Worker {
    const worker = new Worker("worker.js");
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      if ("answer" in data) this.#waiting.shift()?.resolve(data.answer);
      else if (data.isCrash) this.stop(new Error(data.error));
      else this.#waiting.shift()?.reject(new Error(data.error));
    });
    worker.addEventListener("error", () => {
      this.stop(new Error("the compiler did not load: the page must come from a web server"));
    });
    return worker;
  }
}

/** Half of a surrogate pair is no text to Rust. U+FFFD takes its place, and has its length. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.toWellFormed() : value;
}
