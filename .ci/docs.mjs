// Checks what rustdoc does not: node docs.mjs SITE SITE_WITHOUT_FEATURES
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const [site, plain] = process.argv.slice(2);
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");
const needsFeature = /Needs the <code>\w+<\/code> feature/;
const faults = [];
const usedByApiTest = new Set(read("tests/api.rs").replaceAll(/\/\/.*/g, "").match(/\w+/g));

for (const page of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
  if (!existsSync(join(site, "manual", page.slice(0, -3)))) faults.push(`src/manual.rs lacks ${page}`);
}

for (const page of readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".html"))) {
  const html = read(join(site, page));
  const without = read(join(plain, page));
  if (html.includes('http-equiv="refresh"')) continue;

  // Links from or into the manual, down to the heading.
  for (const [, file, anchor] of html.matchAll(/<a href="([^"#:]+)(?:#([^"]*))?"/g)) {
    const path = join(site, dirname(page), file);
    if (!page.startsWith("manual") && !path.includes("/manual/")) continue;
    const target = read(path);
    if (!target || (anchor && !target.includes(`id="${decodeURIComponent(anchor)}"`))) {
      faults.push(`${page} links to ${file}#${anchor ?? ""}, which is not there`);
    }
  }

  const [own] = html.split(/id="(?:deref-methods|trait-implementations|foreign-impls|implementors)/);
  const item = page.match(/\b[a-z]+\.(\w+)\.html$/)?.[1];
  const members = own.matchAll(/<section id="(?:(?:ty)?method|variant|associatedconstant)\.(\w+)"/g);
  for (const name of item ? [item, ...Array.from(members, ([, member]) => member)] : []) {
    if (!usedByApiTest.has(name)) faults.push(`tests/api.rs does not use ${name} of ${page}`);
  }

  if (!without) {
    const top = html.split('class="toggle top-doc"')[1]?.split("</details>")[0] ?? "";
    if (!needsFeature.test(top)) faults.push(`${page} does not name its feature`);
    continue;
  }
  for (const method of own.split('<section id="method.').slice(1)) {
    const name = method.slice(0, method.indexOf('"'));
    if (!without.includes(`id="method.${name}"`) && !needsFeature.test(method.split("</details>")[0])) {
      faults.push(`${name} in ${page} does not name its feature`);
    }
  }
}

const methods = [...read(join(site, "struct.Collator.html")).matchAll(/<section id="method\.(\w+)"/g)];
const first = methods.slice(0, 2).map(([, name]) => name).join(" and ");
if (first !== "sort and compare") faults.push(`Collator's page starts with ${first}`);

for (const fault of new Set(faults)) console.error(fault);
process.exit(faults.length ? 1 : 0);
