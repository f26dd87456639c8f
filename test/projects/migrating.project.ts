// Each row of docs/migrating.md for zod and class-transformer, with both libraries on the same JSON.
import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { projectWith } from "./support.js";

const page = fs.readFileSync(`${ROOT}/docs/migrating.md`, "utf8");
const [schema, type] = [...page.matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code);

const tsconfig = {
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2022",
    experimentalDecorators: true,
    useDefineForClassFields: false,
  },
};

describe("from zod", () => {
  const user = {
    id: "0b0e8a52-7c1d-4f3e-9a66-2d5c1f7e4b90",
    age: 30,
    joined: "2024-05-01T09:30:00Z",
  };
  let project, z, User, codecs;
  beforeAll(() => {
    project = projectWith(
      "rivals",
      { type: "module" },
      {
        "tsconfig.json": tsconfig,
        "src/schema.ts": `import { z } from "zod";\nexport { z };\nexport ${schema}
          /** @codec */ export type Inferred = z.infer<typeof User>;`,
        "src/types.ts": `${type}
          /** @codec unknownKeys=reject */ export interface Strict { a: number }
          /** @codec unknownKeys=keep */ export interface Loose { a: number }
          /** @codec */ export type Tagged = { on: "a"; a: number } | { on: "b"; b: string };
          /** @codec */ export type Untagged = { a: number } | { a: number; b: number };
          export const words = {
            encode: (list: string[]): string => list.join(" "),
            decode(text: string): string[] { if (!text) throw new Error("empty"); return text.split(" "); },
          };
          /** @codec */ export interface Line {
            /** @json with=words */
            words: string[];
          }`,
      },
    );
    project.generate("--json-schema", "--deny-warnings");
    ({ z, User, ...codecs } = project.load(
      "src/schema.ts",
      "src/schema.codec.ts",
      "src/types.codec.ts",
    ));
  });

  function agree(theirs, ours, accepted, refused) {
    for (const json of accepted) expect(ours.decode(json)).toEqual(theirs.parse(json));
    for (const json of refused)
      expect([theirs.safeParse(json).success, ours.safeDecode(json).ok]).toEqual([false, false]);
  }

  test("the page's schema and type take and refuse the same", () => {
    const faults = [{ id: "7" }, { age: -1 }, { age: 1.5 }, { role: "owner" }, { joined: "never" }];
    const accepted = [user, { ...user, role: "admin", extra: 1 }];
    agree(
      User,
      codecs.UserCodec,
      accepted,
      faults.map((fault) => ({ ...user, ...fault })),
    );
    expect(codecs.unmarshalUser(JSON.stringify(user))).toEqual(User.parse(user));
    expect(codecs.UserCodec.safeDecode(user).value).toEqual(User.safeParse(user).data);
  });

  test("strict and loose objects", () => {
    agree(z.strictObject({ a: z.number() }), codecs.StrictCodec, [{ a: 1 }], [{ a: 1, b: 2 }]);
    agree(z.looseObject({ a: z.number() }), codecs.LooseCodec, [{ a: 1, b: 2 }], [{ b: 2 }]);
  });

  test("a discriminated union", () => {
    const tagged = z.discriminatedUnion("on", [
      z.object({ on: z.literal("a"), a: z.number() }),
      z.object({ on: z.literal("b"), b: z.string() }),
    ]);
    agree(tagged, codecs.TaggedCodec, [{ on: "b", b: "" }], [{ on: "a", b: "" }, { on: "c" }]);
  });

  test("a refinement and a transform", () => {
    const words = z
      .string()
      .refine(Boolean)
      .transform((text) => text.split(" "));
    agree(z.object({ words }), codecs.LineCodec, [{ words: "a b" }], [{ words: "" }]);
  });

  test("JSON Schema", () => {
    const theirs = z.toJSONSchema(User, { io: "input", unrepresentable: "any" });
    const ours = JSON.parse(project.read("src/types.schema.json")).$defs.User;
    expect(ours.required).toEqual(theirs.required);
    expect(ours.properties.age).toMatchObject({ type: theirs.properties.age.type, minimum: 0 });
    expect(ours.properties.role.enum).toEqual(theirs.properties.role.enum);
  });

  test("what changes", () => {
    const onDay = { ...user, joined: "2024-05-01" };
    expect([User.safeParse(onDay).success, codecs.UserCodec.safeDecode(onDay).ok]).toEqual([
      true,
      false,
    ]);
    const untagged = z.union([
      z.object({ a: z.number() }),
      z.object({ a: z.number(), b: z.number() }),
    ]);
    expect(untagged.parse({ a: 1, b: 2 })).toEqual({ a: 1 });
    expect(codecs.decodeUntagged({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  });

  test("an inferred type has the schema's shape, and none of its refinements", () => {
    const json = { ...user, role: "admin", age: -1 };
    expect(codecs.decodeInferred(json)).toEqual({ ...json, joined: new Date(user.joined) });
  });
});

describe("from class-transformer", () => {
  const CLASSES = `
    export class Address { city!: string }
    export class Cat { kind = "cat" as const; lives!: number }
    export class Dog { kind = "dog" as const; tricks!: string[] }`;
  const DECORATED = `
    import "reflect-metadata";
    import { Exclude, Expose, Transform, Type } from "class-transformer";
    export { instanceToPlain, plainToInstance } from "class-transformer";
    ${CLASSES}
    const subTypes = [{ name: "cat", value: Cat }, { name: "dog", value: Dog }];
    /** @codec */
    export class User {
      @Expose({ name: "user_id" }) userId!: number;
      @Type(() => Address) address!: Address;
      @Type(() => Object, { discriminator: { property: "kind", subTypes }, keepDiscriminatorProperty: true })
      pet!: Cat | Dog;
      @Exclude() password?: string;
      @Transform(({ value }) => value.split(","), { toClassOnly: true })
      @Transform(({ value }) => value.join(), { toPlainOnly: true })
      roles!: string[];
    }`;
  const TAGGED = `${CLASSES}
    export const commas = {
      encode: (list: string[]): string => list.join(),
      decode: (text: string): string[] => text.split(","),
    };
    /** @codec */
    export class User {
      /** @json name=user_id */
      userId!: number;
      address!: Address;
      pet!: Cat | Dog;
      /** @json skip */
      password?: string;
      /** @json with=commas */
      roles!: string[];
    }`;
  const json = {
    user_id: 7,
    address: { city: "Oslo" },
    pet: { kind: "dog", tricks: ["sit"] },
    roles: "a,b",
  };
  let project, theirs, ours;
  beforeAll(() => {
    const files = { "tsconfig.json": tsconfig, "src/before.ts": DECORATED, "src/after.ts": TAGGED };
    project = projectWith("rivals", { type: "module" }, files);
    project.generate("src/after.ts", "--deny-warnings");
    theirs = project.load("src/before.ts");
    ours = project.load("src/after.ts", "src/after.codec.ts");
  });

  test("both make the same instances, and the same JSON of them", () => {
    const input = { ...json, password: "sent" };
    const [before, after] = [theirs.plainToInstance(theirs.User, input), ours.decodeUser(input)];
    expect(after).toEqual(before);
    const classesOf = (user) => [user, user.address, user.pet].map((each) => each.constructor);
    expect(classesOf(before)).toEqual([theirs.User, theirs.Address, theirs.Dog]);
    expect(classesOf(after)).toEqual([ours.User, ours.Address, ours.Dog]);
    before.password = after.password = "kept";
    expect([theirs.instanceToPlain(before), ours.encodeUser(after)]).toEqual([json, json]);
  });

  test("only the codec checks its input", () => {
    const wrong = { ...json, user_id: "7" };
    expect(theirs.plainToInstance(theirs.User, wrong).userId).toBe("7");
    expect(() => ours.decodeUser(wrong)).toThrow("$.user_id: expected number, got string");
  });

  test("an @Exclude() that is left behind gives a warning", () => {
    expect(project.generate("src/before.ts")).toMatch(/warning: .*@Exclude/);
  });
});
