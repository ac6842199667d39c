// Builds the page into `dist`.

import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, rmSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

import { buildSync } from "esbuild";

import { DIST, PAGE } from "./server.js";

const TARGET = "wasm32-unknown-unknown";
const TOP = join(PAGE, "..");

/** @param {NodeJS.ProcessEnv} env */
function hasTarget(env) {
  const args = ["--print", "target-libdir", "--target", TARGET];
  const { status, stdout } = spawnSync("rustc", args, { env, encoding: "utf8" });
  return status === 0 && existsSync(stdout.trim());
}

/** An environment whose Rust has the target: this one, or else the one that the checks install. */
function withTarget() {
  const { env } = process;
  if (hasTarget(env)) return env;
  const script = '.ci/install wasm32 >&2 && . .ci/common.sh && printf %s "$oldest_toolchain/bin"';
  const { status, stdout } = spawnSync("bash", ["-c", script], {
    cwd: TOP,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status === 0) return { ...env, PATH: [stdout, env.PATH].join(delimiter) };
  console.error(`Rust cannot build WebAssembly yet. Run: rustup target add ${TARGET}`);
  return process.exit(1);
}

const targetDir = join(resolve(process.env.CARGO_TARGET_DIR ?? join(TOP, "target")), "page");
const generated = join(PAGE, "generated");
const env = { ...withTarget(), CARGO_TARGET_DIR: targetDir };
/** @param {string[]} args */
const cargo = (args) => execFileSync("cargo", args, { cwd: PAGE, env, stdio: "inherit" });

cargo(["build", "--release", "--package", "collate-page", "--target", TARGET]);
const wasm = join(targetDir, TARGET, "release", "collate_page.wasm");
cargo(["run", "--package", "collate-page-bindgen", "--", wasm, generated]);

rmSync(DIST, { recursive: true, force: true });
cpSync(join(PAGE, "static"), DIST, { recursive: true });
copyFileSync(join(generated, "collate_page_bg.wasm"), join(DIST, "collate.wasm"));
copyFileSync(join(TOP, "collate-data", "LICENSE-UNICODE"), join(DIST, "LICENSE-UNICODE"));
copyFileSync(
  join(PAGE, "node_modules", "@codemirror", "view", "LICENSE"),
  join(DIST, "LICENSE-CODEMIRROR"),
);
buildSync({
  entryPoints: ["main", "worker"].map((name) => join(PAGE, "src", `${name}.ts`)),
  outdir: DIST,
  bundle: true,
  minify: true,
  target: "es2022",
});
