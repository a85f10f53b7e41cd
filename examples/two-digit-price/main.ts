import { validate } from "xsdbind/runtime";
import { dishElement, parseDish, serializeDish } from "./generated/index.js";

const dish = parseDish('<dish name="Leek soup" price="11.4"/>');
dish.price += 1.5;
console.log(serializeDish(dish, { declaration: false, pretty: false }));

dish.price = -1;
console.log(validate(dishElement, dish).map(({ code }) => code));
