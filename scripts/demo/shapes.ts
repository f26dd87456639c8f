/** @codec */
export type Shape = Square | Circle;

export interface Square {
  kind: "square";
  /** @json name=side-length */
  side: number;
}

export interface Circle {
  kind: "circle";
  radius: number;
  drawnAt?: Date;
}
