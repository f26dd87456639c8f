import type { Schema } from "@octokit/webhooks-types";

/** @codec */
export type Webhook = Schema;
