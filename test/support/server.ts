import { spawn } from "node:child_process";
import { onTestFinished } from "vitest";
import type { Project } from "./project.js";

/** Starts a server that prints its address, and stops it when the test ends. */
export function serve(project: Project, args: string[], env = {}) {
  const child = spawn(process.execPath, args, {
    cwd: project.dir,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  onTestFinished(() => void child.kill());
  return new Promise<string>((resolve, reject) => {
    let output = "";
    const collect = (chunk: Buffer) => {
      output += chunk;
      const url = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
      if (url) resolve(url);
    };
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    child.on("exit", () => reject(new Error(`The server ended:\n${output}`)));
  });
}

export function post(url: string, body: string) {
  return fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
}
