/** @codec */
export type Message = PageView | Purchase | Login | Reading;

/** @codec */
export type Messages = Message[];

export interface PageView {
  kind: "PageView";
  id: number;
  pageUrl: string;
  referrer?: string;
  viewport: { width: number; height: number };
}

export interface Purchase {
  kind: "Purchase";
  id: number;
  currency: "EUR" | "USD" | "JPY";
  lineItems: { sku: string; quantity: number; unitPrice: number }[];
  coupon?: string;
}

export interface Login {
  kind: "Login";
  id: number;
  user: { displayName: string; email: string };
  succeeded: boolean;
  roles: string[];
}

export interface Reading {
  kind: "Reading";
  id: number;
  sensorName: string;
  takenAt: number;
  samples: number[];
  note: string | null;
}
