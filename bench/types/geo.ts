import type { GeoJSON } from "geojson";

/** @codec */
export type Geo = GeoJSON;
