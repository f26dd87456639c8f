/** @codec */
export interface Page {
  url: string;
  links: string[];
}

/** @codec bigint=number */
export interface ExactPage {
  id: bigint;
  /** @json raw */
  url: string;
  links: string[];
}

/** @codec */
export type Link = { url: string };
