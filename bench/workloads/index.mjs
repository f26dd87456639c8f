// A workload names a @codec type in bench/types. Its `load` gives the documents: `texts` to read,
// the `values` that they hold and, where those have another form in JSON, their `wires`.
// Where the values need converting, `byHand` stands in for the bare functions.
import { randomNumbers } from "../support/measure.mjs";
import { countryBorders, loadCorpus, syntaxTrees, webhookPayloads } from "./corpora.mjs";
import {
  createMessages,
  createShuffler,
  layouts,
  stringifyAsAscii,
  stringifyAsGo,
  stringifyAsPython,
} from "./messages.mjs";
import {
  createArticles,
  createEntries,
  createOrders,
  createPatches,
  entriesByHand,
} from "./records.mjs";

export const OPERATIONS = ["unmarshal", "marshal", "decode", "is"];
const READ_AND_WRITE = ["unmarshal", "marshal"];

const stringify = (value) => JSON.stringify(value);
const plain = (values) => ({ values, texts: values.map(stringify) });

function layout(title, type, toWire, write = stringify) {
  const load = () => {
    const values = createMessages();
    const wires = values.map(toWire);
    return { values, wires, texts: wires.map(write) };
  };
  return { title, file: "layouts", type, operations: READ_AND_WRITE, load };
}

function foreign(title, write, options) {
  const load = () => {
    const values = createMessages(options);
    return { values, texts: values.map(write) };
  };
  return { title, file: "messages", type: "Message", operations: ["unmarshal"], load };
}

function series(title, length, number) {
  const load = () => {
    const random = randomNumbers(0x9e3779b9);
    const values = () => Array.from({ length }, () => number(random));
    return plain(Array.from({ length: 40 }, (_, i) => ({ name: `series ${i}`, values: values() })));
  };
  return { title, file: "series", type: "Series", operations: READ_AND_WRITE, load };
}

function records(title, type, operations, load) {
  return { title, file: "records", type, operations, load };
}

const shuffle = createShuffler();

function corpus(title, file, type, documents) {
  return { title, file, type, operations: OPERATIONS, documents, load: () => loadCorpus(type) };
}

export const workloads = {
  messages: {
    title: "Messages, one by one",
    file: "messages",
    type: "Message",
    operations: OPERATIONS,
    load: () => plain(createMessages()),
  },
  external: layout("Messages, external", "External", layouts.external),
  adjacent: layout("Messages, adjacent", "Adjacent", layouts.adjacent),
  keyed: layout("Messages, keyed", "Keyed", layouts.keyed),
  renamed: layout("Messages, renamed keys", "Renamed", layouts.renamed),
  gopolyjson: layout(
    "Messages, gopolyjson layout",
    "Gopolyjson",
    layouts.gopolyjson,
    stringifyAsGo,
  ),
  mkunion: layout("Messages, mkunion layout", "Mkunion", layouts.mkunion, stringifyAsGo),
  array: {
    title: "Messages, one array",
    file: "messages",
    type: "Messages",
    operations: OPERATIONS,
    load: () => plain([createMessages()]),
  },
  geojson: {
    title: "GeoJSON",
    file: "geo",
    type: "Geo",
    operations: OPERATIONS,
    load() {
      const text = countryBorders();
      return { texts: [text], values: [JSON.parse(text)] };
    },
  },
  integers: series("Arrays of integers", 1000, (random) => Math.floor(10 ** (random() * 7))),
  decimals: series("Arrays of short decimals", 1000, (random) => Math.ceil(random() * 1e6) / 1000),
  doubles: series("Arrays of 17-digit doubles", 384, (random) => (random() - 0.5) / 3),
  reordered: foreign("Another key order", (message) => stringify(layouts.reversed(message))),
  shuffled: foreign("A new key order in each", (message) => stringify(shuffle(message))),
  indented: foreign("Indented text", (message) => JSON.stringify(message, null, 2)),
  escapes: foreign("Escapes", stringifyAsAscii, { escapes: true }),
  unknown: {
    ...foreign("Unknown keys", (message) => stringify(layouts.extended(message))),
    mustDropKeys: true,
  },
  python: {
    ...foreign("Sorted, spaced, unknown keys", (message) =>
      stringifyAsPython(layouts.extended(message)),
    ),
    mustDropKeys: true,
  },
  partial: {
    ...records("Four fields of a large record", "OrderSummary", ["unmarshal"], () => {
      const { records, values } = createOrders();
      return { values, texts: records.map(stringify) };
    }),
    mustDropKeys: true,
  },
  nonlatin: records("Non-Latin text", "Article", READ_AND_WRITE, () => plain(createArticles())),
  dates: {
    ...records("Messages with Date and bigint", "Entry", READ_AND_WRITE, () => {
      const values = createEntries();
      const texts = values.map(entriesByHand.marshal);
      return { values, texts, wires: texts.map((text) => JSON.parse(text)) };
    }),
    byHand: entriesByHand,
  },
  sparse: records("One of 100 optional fields", "Patches", READ_AND_WRITE, () =>
    plain([createPatches()]),
  ),
  webhooks: corpus("GitHub webhooks", "webhook", "Webhook", webhookPayloads),
  estree: corpus("ESTree", "syntax", "Syntax", syntaxTrees),
};
