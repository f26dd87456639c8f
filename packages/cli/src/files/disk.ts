import fs from "node:fs";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { decode, normalize } from "./decode.js";
import type { Decoded } from "./decode.js";
import { isInstalled, absolutePath } from "./paths.js";
import { listTracked } from "./tracked.js";

export type Kind = "file" | "folder" | undefined;

export interface Listing {
  files: string[];
  /** Without symbolic links, which could lead out of the project or in a circle. */
  folders: string[];
}

/** The names of files that can have a bearing on the output. */
export const RELEVANT_NAME = /\.(?:[cm]?ts|tsx|json)$|prettier|\.(?:editorconfig|gitignore)$/;

/**
 * One run's view of the file system. Everything is read once, so that diagnostics show the text
 * that was compiled, and remembered, so that `--watch` knows what the run depended on.
 */
export class Disk {
  readonly #texts = new Map<string, Decoded | undefined>();
  readonly #kinds = new Map<string, Kind>();
  readonly #listings = new Map<string, Listing>();
  readonly #tracked = new Map<string, string[]>();

  read(file: string): string | undefined {
    if (!this.#texts.has(file)) this.#texts.set(file, readFile(file));
    return this.#texts.get(file)?.text;
  }

  kind(file: string): Kind {
    if (!this.#kinds.has(file)) this.#kinds.set(file, readKind(file));
    return this.#kinds.get(file);
  }

  list(folder: string): Listing {
    const listing = this.#listings.get(folder) ?? readListing(folder);
    this.#listings.set(folder, listing);
    return listing;
  }

  /** The files below the folder that git tracks. */
  tracked(folder: string): readonly string[] {
    const files = this.#tracked.get(folder) ?? listTracked(folder);
    this.#tracked.set(folder, files);
    return files;
  }

  /** Reports a file that has been read, and whose bytes did not decode. */
  checkEncoding(file: string, diagnostics: Diagnostics): void {
    const fault = this.#texts.get(file)?.fault;
    if (!fault) return;
    diagnostics.add({
      // The user cannot save a dependency's file again.
      severity: isInstalled(file) ? "warning" : "error",
      message: `${fault.problem}, so its text cannot be read reliably`,
      fix: "Save it with the encoding UTF-8.",
      span: { file, start: fault.offset, end: fault.offset + 1 },
    });
  }

  /** Takes note of the run's own write or deletion, which is no reason to run again. */
  record(file: string, text: string | undefined): void {
    this.#texts.set(file, text === undefined ? undefined : { text: normalize(text) });
    this.#kinds.delete(file);
  }

  /** The names and texts of the files read so far whose names pass the test. */
  textsOf(test: (file: string) => boolean): [file: string, text: string][] {
    return [...this.#texts].flatMap(([file, read]) =>
      read && test(file) ? [[file, read.text]] : [],
    );
  }

  get listedFolders(): string[] {
    return [...this.#listings.keys()];
  }

  /** Every path that was read or looked for. */
  get consultedPaths(): string[] {
    return [...this.#texts.keys(), ...this.#kinds.keys()];
  }

  /** Whether anything that was read or looked for is different now. */
  hasChanged(): boolean {
    // Files that were read are compared by their text, which also tells if they came or went.
    const names = ({ files, folders }: Listing): string =>
      [...files.filter((file) => !this.#texts.has(file)), ...folders].join("\0");
    return (
      [...this.#texts].some(([file, old]) => readFile(file)?.text !== old?.text) ||
      [...this.#listings].some(([folder, old]) => names(readListing(folder)) !== names(old)) ||
      [...this.#kinds].some(([file, old]) => readKind(file) !== old)
    );
  }
}

function readFile(file: string): Decoded | undefined {
  return readKind(file) === "file" ? unlessGone(() => decode(fs.readFileSync(file))) : undefined;
}

function readKind(file: string): Kind {
  const stats = unlessGone(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : undefined;
}

function readListing(folder: string): Listing {
  const listing: Listing = { files: [], folders: [] };
  for (const entry of unlessGone(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
    const file = absolutePath(folder, entry.name);
    if (entry.isDirectory()) listing.folders.push(file);
    else if (RELEVANT_NAME.test(entry.name)) listing.files.push(file);
  }
  return { files: listing.files.sort(), folders: listing.folders.sort() };
}

/** Any other failure, such as a denied permission, must not pass for an absent file. */
function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes(code)) return undefined;
    throw error;
  }
}
