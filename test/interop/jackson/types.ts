export interface File {
  kind: "file";
  inode: bigint;
  content: Uint8Array;
  modified: Date;
  owner?: string;
}

export interface Link {
  kind: "link";
  target: string;
  weight: number;
  /** @json date=day */
  expires: Date;
  /** @json date=unixMs */
  visited: Date;
}

export interface Trash {
  kind: "trash";
}

// Jackson gives every class a body, where style=external writes a member without data as "trash".
/** @json transparent */
export interface WrappedTrash {
  kind: "trash";
  body: Record<string, never>;
}

export interface Folder<Entry> {
  kind: "folder";
  recent: Entry[];
  children: Record<string, Entry>;
}

/** @codec tag=@type bigint=number nulls=loose */
export type Property = File | Link | Trash | Folder<Property>;

/** @codec style=external bigint=number nulls=loose */
export type WrapperObject = File | Link | WrappedTrash | Folder<WrapperObject>;

/** @codec style=array bigint=number nulls=loose */
export type WrapperArray = File | Link | Trash | Folder<WrapperArray>;
