// Puts the site together: node scripts/assemble.js STAGE DIST, where STAGE has the app and the engine,
// each as .js and .wasm.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";

const [stage, dist] = process.argv.slice(2);
/** Without indentation and block comments. */
const trimmed = (/** @type {string} */ text) => text.replace(/^ +|\/\*[* ][^]*?\*\//gm, "");
const source = (/** @type {string} */ name) => trimmed(readFileSync(join("www", name), "utf8"));

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });

/**
 * A file named after its contents, so that a cache can never mix two builds.
 * @param {string} stem
 * @param {string} extension
 * @param {string | Buffer} contents
 */
function writeHashed(stem, extension, contents) {
  const name = `${stem}-${createHash("sha256").update(contents).digest("hex").slice(0, 12)}.${extension}`;
  writeFileSync(join(dist, name), contents);
  return name;
}

/**
 * @param {string} page
 * @param {string} styles
 * @param {string} scripts
 */
const filled = (page, styles, scripts) =>
  page.replace("<!-- styles -->", () => styles).replace("<!-- scripts -->", () => scripts);

const STYLES = ["colours", "page", "controls", "word", "results", "views", "screens"];
const css = STYLES.map((name) => source(`styles/${name}.css`)).join("\n");
const staged = (/** @type {string} */ name) => readFileSync(join(stage, name));
const glueOf = (/** @type {string} */ name) => trimmed(String(staged(`${name}.js`)));
const glue = `${glueOf("app")}\n${glueOf("engine")}`;
const workerScript = `${glueOf("engine")}\n${source("worker.js")}`;
const pageScript = (/** @type {typeof BUILD} */ build) =>
  `const BUILD = ${JSON.stringify(build)};\n${glue}\n${source("platform.js")}\n${source("keyboard.js")}\n${source("boot.js")}`;

const build = {
  app: writeHashed("app", "wasm", staged("app.wasm")),
  engine: writeHashed("engine", "wasm", staged("engine.wasm")),
  worker: writeHashed("worker", "js", workerScript),
};
const script = writeHashed("app", "js", pageScript(build));
const styles = writeHashed("styles", "css", css);
const stylesheet = `<link rel="stylesheet" href="${styles}" />`;
writeFileSync(join(dist, "index.html"), filled(source("index.html"), stylesheet, `<script src="${script}"></script>`));
writeFileSync(join(dist, "course.html"), filled(source("course.html"), stylesheet, ""));
for (const name of ["embed.js", "course.js"]) cpSync(join("www", name), join(dist, name));

if (/<\/script|<!--/i.test(pageScript(null) + workerScript)) throw new Error("a script cannot be inlined as it is");
const inlined = [
  ...["app", "engine"].map(
    (name) => `<script id="${name}-wasm" type="text/plain">${staged(`${name}.wasm`).toString("base64")}</script>`,
  ),
  `<script id="worker" type="text/plain">${workerScript}</script>`,
  `<script>${pageScript(null)}</script>`,
];
const singleFile = filled(source("index.html"), `<style>${css}</style>`, inlined.join("\n"));
writeFileSync(join(dist, "overlap-ecc.html"), singleFile);

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
  );
cpSync("hdl", join(dist, "hdl"), { recursive: true });
const links = filesIn("hdl").map((path) => `<li><a href="${relative("hdl", path)}">${relative("hdl", path)}</a></li>`);
const listing = filled(source("hdl.html"), stylesheet.replace(styles, `../${styles}`), links.sort().join("\n"));
writeFileSync(join(dist, "hdl", "index.html"), listing);

const kilobytes = (/** @type {string[]} */ ...names) =>
  Math.ceil(names.reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length, 0) / 1000);
console.log(
  `The first view takes ${kilobytes("index.html", styles, script, build.app)} kB with gzip, of a budget of 450 kB.`,
);
console.log(`The engine, fetched when it is needed, takes ${kilobytes(build.engine, build.worker)} kB more.`);
console.log(
  `The site is in ${dist}/, and as one file of ${(singleFile.length / 1e6).toFixed(1)} MB in ${dist}/overlap-ecc.html.`,
);
