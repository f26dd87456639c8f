// Frameworks, compilers and engines that are too large for every checkout. Each set is installed
// under .cache/ when a test first asks for it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../../scripts/shell.mjs";

const NODE_TYPES = { "@types/node": "20.19.43" };

const TOOLSETS = {
  vite: { vite: "8.4.4", typescript: "6.0.3" },
  next: {
    next: "16.5.2",
    react: "19.3.1",
    "react-dom": "19.3.1",
    typescript: "5.9.3",
    "@types/react": "19.3.4",
    ...NODE_TYPES,
  },
  nest: {
    "@nestjs/common": "11.2.14",
    "@nestjs/core": "11.2.14",
    "@nestjs/platform-express": "11.2.14",
    "class-validator": "0.15.1",
    "reflect-metadata": "0.2.2",
    rxjs: "7.8.2",
    typescript: "5.9.3",
    ...NODE_TYPES,
  },
  values: {
    "@types/big.js": "7.0.0",
    "@types/luxon": "3.7.6",
    "big.js": "7.0.1",
    bson: "7.4.0",
    dayjs: "1.11.23",
    "decimal.js": "10.6.0",
    "drizzle-orm": "0.45.4",
    luxon: "3.7.2",
    zod: "4.6.7",
    ...NODE_TYPES,
  },
  prisma: { "@prisma/client": "7.10.1", prisma: "7.10.1", ...NODE_TYPES },
  vendors: { "discord-api-types": "0.38.62", openai: "7.79.0", stripe: "23.4.0", ...NODE_TYPES },
  rivals: { "class-transformer": "0.5.1", "reflect-metadata": "0.2.2", zod: "4.6.7" },
  biome: { "@biomejs/biome": "2.6.11" },
  pnpm: { pnpm: "10.34.10" },
  compilers: {
    "typescript-5.4": "npm:typescript@5.4.5",
    "typescript-5.6": "npm:typescript@5.6.3",
    "typescript-5.7": "npm:typescript@5.7.3",
    "typescript-5.9": "npm:typescript@5.9.3",
    "typescript-6.0": "npm:typescript@6.0.3",
    "typescript-7.1": "npm:typescript@7.1.2",
  },
  node20: { node: "20.20.2" },
  node24: { node: "24.21.0" },
  node26: { node: "26.10.0" },
  bun: { bun: "1.5.0" },
  deno: { deno: "2.9.6" },
  playwright: { "playwright-core": "1.66.1" },
};

export function packagesOf(name) {
  return TOOLSETS[name];
}

/** Installs a set unless it is current, and returns the path of `file` in its node_modules. */
export function toolset(name, file = "") {
  const folder = path.join(root, ".cache/toolsets", name);
  const manifest = JSON.stringify({ private: true, dependencies: TOOLSETS[name] }, null, 2);
  const stamp = path.join(folder, "node_modules/.installed.json");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== manifest) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), manifest);
    // Prisma's script fetches, from outside the registry, an engine that its generator does not use.
    const scripts = name === "prisma" ? ["--ignore-scripts"] : [];
    execFileSync("npm", ["install", "--no-package-lock", "--no-audit", "--no-fund", ...scripts], {
      cwd: folder,
      // On Windows, npm is a batch file.
      shell: process.platform === "win32",
      stdio: "pipe",
    });
    fs.writeFileSync(stamp, manifest);
  }
  return path.join(folder, "node_modules", file);
}
