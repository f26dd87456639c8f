// Why the generator may turn a random type down. Anything else that it reports is a finding.

/** What the model does not take the trouble to avoid. */
export const UNLUCKY = [
  /both have the wire key|would take the tag's own key/,
  /could be the tag, and the wire form depends/,
];

/** An option in a place where it has no meaning, or beside one that it contradicts. */
export const MISPLACED = [
  ...UNLUCKY,
  /cannot stand (on|beside)|is given twice|takes no value here|needs a value/,
  /is an option of unions|has no effect|cannot change \S+, which has @codec/,
  /is not a valid wire value|omitEmpty cannot work|is skipped, so reading would leave it/,
  /"(rest|raw)" needs a field of type|cannot go into its parent|takes the keys that no field claims/,
  /"path" cannot work with unknownKeys=keep/,
  /cannot be transparent|"transparent" needs an object/,
  /only one member can be|needs a member with a tag|the tag cannot be absent|a fallback (must|has)/,
  /are both .* on the wire|has no name to write|has several tag values/,
  /has no key for its tag|has room for one tag|the keys in "tag" \(\d\) do not match|puts a tag into objects/,
  /belongs to style=adjacent|needs the key of the body|the tag and the content have the same key/,
  /style=untagged does not write|has no field .* of a literal type/,
];
