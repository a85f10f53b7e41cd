import { parseAccounts, Savings } from "./generated/index.js";

const { account: accounts } = parseAccounts(`<accounts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <account number="10204711"/>
  <account number="30400815" xsi:type="Savings" rate="2.50"/>
</accounts>`);

for (const account of accounts) {
  console.log(account instanceof Savings ? `${account.masked} at ${account.rate}%` : account.masked);
}
