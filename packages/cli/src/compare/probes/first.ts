/** Takes no more of `items` than it needs, since a type that contains itself has no end of them. */
export function first<Item>(
  items: Iterable<Item>,
  test: (item: Item) => boolean = () => true,
): Item | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}
