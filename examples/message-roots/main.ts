import { parseAnyRoot, serializeAnyRoot } from "./generated/index.js";

type Message = ReturnType<typeof parseAnyRoot>;

let balance = 0;

function answer(request: Message): Message {
  switch (request.kind) {
    case "deposit":
      balance += request.value.amount;
      return { kind: "balance", value: balance };
    case "withdraw":
      if (request.value.amount > balance) return { kind: "refusal", value: "not enough money" };
      balance -= request.value.amount;
      return { kind: "balance", value: balance };
    default:
      return { kind: "refusal", value: `${request.kind} is no request` };
  }
}

for (const xml of ['<deposit amount="50"/>', '<withdraw amount="80"/>', '<withdraw amount="20"/>']) {
  console.log(serializeAnyRoot(answer(parseAnyRoot(xml)), { declaration: false }).trim());
}
