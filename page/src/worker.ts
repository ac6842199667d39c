// Runs the WebAssembly module off the page's thread. Replies come in the order of the requests.

import load, { Workbench } from "../generated/collate_page.js";
import type { Reply, Request } from "./protocol.js";

const workbench = load({ module_or_path: new URL("collate.wasm", location.href) }).then(
  () => new Workbench(),
);

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  workbench.then(
    (loaded) => {
      try {
        reply({ answer: loaded.ask(data.question, data.file) });
      } catch (error) {
        const isRefusal = error instanceof Error && error.name === "Error";
        reply({
          error: isRefusal ? error.message : `the compiler stopped (${String(error)})`,
          isCrash: !isRefusal,
        });
      }
    },
    (error: unknown) => {
      reply({ error: `the compiler did not load (${String(error)})`, isCrash: true });
    },
  );
});

function reply(message: Reply): void {
  postMessage(message);
}
