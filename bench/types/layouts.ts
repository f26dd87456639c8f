// The same messages in memory, in other forms on the wire.
import type { Login, PageView, Purchase, Reading } from "./messages.js";

/** @codec style=external */
export type External = PageView | Purchase | Login | Reading;

/** @codec style=adjacent tag=t content=c */
export type Adjacent = PageView | Purchase | Login | Reading;

/** @codec style=keyed package=events */
export type Keyed = PageView | Purchase | Login | Reading;

/** @codec rename=snake_case */
export type Renamed = PageView | Purchase | Login | Reading;

/** @codec preset=gopolyjson */
export type Gopolyjson = PageView | Purchase | Login | Reading;

/** @codec preset=mkunion package=events */
export type Mkunion = PageView | Purchase | Login | Reading;
