import { parseLoan, serializeLoan } from "./generated/index.js";

const loan = parseLoan('<loan due="2024-01-31" balance="1000.10"/>');
loan.due = loan.due.add({ months: 1 });
loan.balance = loan.balance.times("1.005").round(2);
console.log(serializeLoan(loan, { declaration: false, pretty: false }));
