// Runs before each test file. Other modules are loaded once, and serve all files of a worker.
import { afterAll } from "vitest";
import { removeFolders } from "./folders.js";

afterAll(removeFolders);
