import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { toolset } from "../support/toolsets.mjs";

function onPath(name: string) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

function findChromium() {
  const found =
    process.env.CHROMIUM ??
    onPath("chromium") ??
    onPath("chromium-browser") ??
    onPath("google-chrome");
  if (found) return found;
  if (process.getuid?.() !== 0 || !onPath("apt-get"))
    throw new Error("Install Chromium, or set CHROMIUM to the path of its program.");
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    maxBuffer: 2 ** 26,
  };
  execFileSync("apt-get", ["update"], options);
  execFileSync("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], options);
  return onPath("chromium");
}

/** Loads a script into a page whose policy forbids eval, and returns what it logs. */
export async function runInChromium(script: string): Promise<string> {
  const { chromium } = createRequire(import.meta.url)(toolset("playwright", "playwright-core"));
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-quic"],
  });
  const server = createServer((request, response) => {
    const isScript = request.url === "/main.js";
    response.writeHead(200, {
      "content-security-policy": "default-src 'none'; script-src 'self'",
      "content-type": `${isScript ? "text/javascript" : "text/html"}; charset=utf-8`,
    });
    response.end(
      isScript ? fs.readFileSync(script) : `<script type="module" src="/main.js"></script>`,
    );
  });
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const page = await browser.newPage();
    return await new Promise((resolve, reject) => {
      page.on("console", (message) => message.type() === "log" && resolve(message.text()));
      page.on("pageerror", reject);
      page.on("crash", () => reject(new Error("The page crashed.")));
      page
        .goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { timeout: 0 })
        .catch(reject);
    });
  } finally {
    await browser.close();
    server.close();
  }
}
