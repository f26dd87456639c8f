export interface HttpError {
  kind: "HTTPError";
  statusCode: number;
}

export interface Utf8Text {
  kind: "Utf8Text";
  line2Text: string;
}

export interface UserId {
  kind: "UserID";
  id: bigint;
}

export interface NotFound {
  kind: "NotFound";
}

/** @json renameVariants=camelCase rename=camelCase */
export type Camel = HttpError | Utf8Text | UserId | NotFound;

/** @json renameVariants=PascalCase rename=PascalCase */
export type Pascal = HttpError | Utf8Text | UserId | NotFound;

/** @json renameVariants=snake_case rename=snake_case */
export type Snake = HttpError | Utf8Text | UserId | NotFound;

/** @json renameVariants=SCREAMING_SNAKE_CASE rename=SCREAMING_SNAKE_CASE */
export type Screaming = HttpError | Utf8Text | UserId | NotFound;

/** @json renameVariants=kebab-case rename=kebab-case */
export type Kebab = HttpError | Utf8Text | UserId | NotFound;

// On fields, serde's lowercase and UPPERCASE keep the underscores of the Rust name.
/** @json renameVariants=lowercase rename=snake_case */
export type Lower = HttpError | Utf8Text | UserId | NotFound;

/** @json renameVariants=UPPERCASE rename=SCREAMING_SNAKE_CASE */
export type Upper = HttpError | Utf8Text | UserId | NotFound;

/** @json enum=name renameVariants=snake_case */
export enum Protocol {
  PlainText,
  TLSOnly,
}

/** @codec preset=serde */
export type CaseRules = [Camel, Pascal, Snake, Screaming, Kebab, Lower, Upper, Protocol];
