/** @codec */
export interface Series {
  name: string;
  values: number[];
}
