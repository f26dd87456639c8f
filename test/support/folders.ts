// Temporary folders. setup.ts removes them after each test file.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const folders: string[] = [];

export function createFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "polycodegen-test-")));
  folders.push(folder);
  return folder;
}

export function removeFolders() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}
