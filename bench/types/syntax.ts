import type { Program } from "estree";

/** @codec */
export type Syntax = Program;
