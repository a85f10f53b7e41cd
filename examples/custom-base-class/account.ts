// From the model module and not from `index`, which also loads the classes that extend this one.
import { AccountBase } from "./generated/bank.js";

export class Account extends AccountBase {
  get masked(): string {
    return this.number.slice(-2).padStart(this.number.length, "*");
  }
}
