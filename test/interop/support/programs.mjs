// Installs and builds each program in a copy under .cache/, where lockfiles and generated code stay.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const sources = fileURLToPath(new URL("..", import.meta.url));
const cache = fileURLToPath(new URL("../../../.cache/interop", import.meta.url));

function run(cwd, command, ...args) {
  try {
    // mkunion finds its module through PWD, which only a shell keeps up to date.
    execFileSync(command, args, {
      cwd,
      env: { ...process.env, PWD: cwd },
      stdio: ["ignore", 2, 2],
    });
  } catch (cause) {
    const problem = cause.code === "ENOENT" ? "is not installed" : `failed in ${cwd}`;
    throw new Error(`${command} ${problem}; see test/interop/README.md`, { cause });
  }
}

/** Makes a fresh copy of these entries of test/interop/, and returns the folder that holds it. */
function copy(name, entries = [name]) {
  const folder = join(cache, "sources", name);
  rmSync(folder, { recursive: true, force: true });
  for (const entry of entries) {
    cpSync(join(sources, entry), join(folder, entry), { recursive: true });
  }
  return folder;
}

/** Builds the Go package in `from`, with this folder's module and its pinned versions. */
export function buildGo(name, from, unionFiles = []) {
  const module = copy(name, ["go.mod", "go.sum", "gopeer"]);
  cpSync(from, join(module, name), { recursive: true });
  for (const file of unionFiles) {
    run(module, "go", "tool", "mkunion", "-i", join(module, name, file));
  }
  const program = join(cache, "bin", name);
  run(module, "go", "build", "-o", program, `./${name}`);
  return [program];
}

/** Copies a Python program, with the tape that they share, and installs its requirements. */
function installPython(name) {
  const folder = join(copy(name), name);
  cpSync(join(sources, "pypeer"), folder, { recursive: true });
  const python = join(cache, "venv", "bin", "python");
  run(folder, "python3", "-m", "venv", join(cache, "venv"));
  const install = ["install", "-q", "--disable-pip-version-check", "-r", "requirements.txt"];
  run(folder, python, "-m", "pip", ...install);
  return { python, folder };
}

/** Each function returns the command that starts its program. */
export const programs = {
  jsonpoly: () => buildGo("jsonpoly", join(sources, "jsonpoly")),

  mkunion: () =>
    buildGo("mkunion", join(sources, "mkunion"), ["shapes/shapes.go", "scene/scene.go"]),

  serde() {
    const target = join(cache, "cargo");
    run(join(copy("serde"), "serde"), "cargo", "build", "--quiet", "--target-dir", target);
    return [join(target, "debug", "serde-peer")];
  },

  pydantic() {
    const { python, folder } = installPython("pydantic");
    return [python, join(folder, "main.py")];
  },

  protobuf() {
    const { python, folder } = installPython("protobuf");
    run(folder, python, "-m", "grpc_tools.protoc", "-I.", "--python_out=.", "parcel.proto");
    return [python, join(folder, "main.py")];
  },

  jackson() {
    const folder = join(copy("jackson"), "jackson");
    const classPath = [folder, join(folder, "target", "dependency", "*")].join(delimiter);
    run(folder, "mvn", "--batch-mode", "--quiet", "dependency:copy-dependencies");
    run(folder, "javac", "-cp", classPath, "Main.java");
    return ["java", "-cp", classPath, "Main"];
  },
};
