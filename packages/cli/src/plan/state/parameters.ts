/** Which types hold a type parameter, and so depend on the arguments in scope. */
import { childTypes } from "../../model/model.js";
import type { Declaration, Type } from "../../model/model.js";

export function parameterHolders(declarations: readonly Declaration[]): (type: Type) => boolean {
  // Only an instance that the checker made can hold the parameters of its user.
  const holders = new Set<number>();
  const users = new Map<number, number[]>();
  const visit = (type: Type, user: number): void => {
    if (type.kind === "parameter") holders.add(user);
    if (type.kind === "reference" && !users.get(type.id)?.push(user)) users.set(type.id, [user]);
    for (const child of childTypes(type)) visit(child, user);
  };
  declarations.forEach(({ type, isInstance }, id) => isInstance && visit(type, id));
  // A set visits what is added to it meanwhile.
  for (const id of holders) for (const user of users.get(id) ?? []) holders.add(user);

  const answers = new Map<Type, boolean>();
  const holds = (type: Type): boolean => {
    const answer =
      answers.get(type) ??
      (type.kind === "parameter" ||
        (type.kind === "reference" && holders.has(type.id)) ||
        childTypes(type).some(holds));
    answers.set(type, answer);
    return answer;
  };
  return holds;
}
