import { z } from "zod";
import { operationOf, schemas } from "./zod.mjs";

export const create = ({ type }, operation) => operationOf(z.compile(schemas[type]()), operation);
