import type { AddressInfo } from "node:net";
import { createOrderServer } from "./server.js";

const server = createOrderServer().listen(Number(process.env["PORT"] ?? 3000), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
