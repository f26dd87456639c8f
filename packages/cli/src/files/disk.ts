import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { decode, normalize } from "./decode.js";
import type { Decoded } from "./decode.js";
import { LOCAL } from "./file-system.js";
import type { FileSystem, Kind } from "./file-system.js";
import { isInstalled, absolutePath } from "./paths.js";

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
  readonly fileSystem: FileSystem;
  readonly #texts = new Map<string, Decoded | undefined>();
  readonly #kinds = new Map<string, Kind>();
  readonly #listings = new Map<string, Listing>();
  readonly #tracked = new Map<string, string[]>();

  constructor(fileSystem: FileSystem = LOCAL) {
    this.fileSystem = fileSystem;
  }

  read(file: string): string | undefined {
    if (!this.#texts.has(file)) this.#texts.set(file, readFile(this.fileSystem, file));
    return this.#texts.get(file)?.text;
  }

  kind(file: string): Kind {
    if (!this.#kinds.has(file)) this.#kinds.set(file, this.fileSystem.kind(file));
    return this.#kinds.get(file);
  }

  list(folder: string): Listing {
    const listing = this.#listings.get(folder) ?? readListing(this.fileSystem, folder);
    this.#listings.set(folder, listing);
    return listing;
  }

  /** The files below the folder that git tracks. */
  tracked(folder: string): readonly string[] {
    const files = this.#tracked.get(folder) ?? this.fileSystem.tracked(folder);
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
      [...this.#texts].some(([file, old]) => readFile(this.fileSystem, file)?.text !== old?.text) ||
      [...this.#listings].some(
        ([folder, old]) => names(readListing(this.fileSystem, folder)) !== names(old),
      ) ||
      [...this.#kinds].some(([file, old]) => this.fileSystem.kind(file) !== old)
    );
  }
}

function readFile(fileSystem: FileSystem, file: string): Decoded | undefined {
  const bytes = fileSystem.bytes(file);
  return bytes && decode(bytes);
}

function readListing(fileSystem: FileSystem, folder: string): Listing {
  const listing: Listing = { files: [], folders: [] };
  for (const { name, kind } of fileSystem.entries(folder)) {
    const file = absolutePath(folder, name);
    if (kind === "folder") listing.folders.push(file);
    else if (RELEVANT_NAME.test(name)) listing.files.push(file);
  }
  return { files: listing.files.sort(), folders: listing.folders.sort() };
}
