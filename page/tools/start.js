// Builds the page and serves it. The port is always the same, since a browser keeps work by address.

import "./build.js";
import { serve } from "./server.js";

const { url } = await serve(Number(process.env.PORT ?? 8035));
console.log(`The workbench is at ${url} until you press Ctrl+C.`);
