import fs from "node:fs";
import path from "node:path";

export function listFiles(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true })
    .map((file) => path.join(folder, file))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort();
}

/**
 * Makes `folder` hold exactly `files` (path to text). Each is renamed into place, so a process
 * that is using the previous build never sees a missing or half-written file.
 */
export function publish(folder, files) {
  const wanted = new Map([...files].map(([file, text]) => [path.resolve(folder, file), text]));
  for (const [file, text] of wanted) {
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) continue;
    const aside = `${file}.${process.pid}.tmp`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(aside, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    fs.renameSync(aside, file);
  }
  for (const file of listFiles(folder)) {
    if (!wanted.has(file) && !file.endsWith(".tmp")) fs.rmSync(file, { force: true });
  }
}
