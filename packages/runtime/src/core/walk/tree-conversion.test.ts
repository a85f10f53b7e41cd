import { expect, it } from "vitest";
import { faultsOf, planWith, stringElement } from "../../testing/plans.js";
import { logFor } from "../issues/issue-log.js";
import { TreeConversion } from "./tree-conversion.js";

const type = planWith({ sequence: [stringElement("list", { max: 9 }), stringElement("one")] });

/** Turns each value that is no object into its path. */
function convert(root, { maxDepth = Infinity, ...options } = {}) {
  const conversion = new TreeConversion(logFor({}), maxDepth, "root");
  const paths = [];
  const convertValue = (_, value, path) => {
    paths.push(path);
    if (typeof value !== "object") return path;
    const target = {};
    conversion.later(value, path, conversion.fields(value, target, type, path, converter));
    return target;
  };
  const converter = { convert: convertValue, ...options };
  return { result: conversion.run(() => convertValue(undefined, root, "")), paths };
}

it("converts each child whole before the next, in the order of the fields", () => {
  const { result, paths } = convert({ one: 1, list: [{ one: 1 }, 1] });
  expect(paths).toEqual(["", "list[0]", "list[0].one", "list[1]", "one"]);
  expect(JSON.stringify(result)).toBe('{"list":[{"one":"list[0].one"},"list[1]"],"one":"one"}');
});

it("renames keys and leaves out empty arrays when asked", () => {
  const sourceKeyOf = (name) => name.toUpperCase();
  const targetKeyOf = (name) => `_${name}`;
  expect(convert({ ONE: 1 }, { sourceKeyOf, targetKeyOf }).result).toEqual({ _one: "ONE" });
  expect(convert({ list: [] }).result).toEqual({ list: [] });
  expect(convert({ list: [] }, { omitsEmptyArrays: true }).result).toEqual({});
});

it("reports every field that should be an array", () => {
  expect(faultsOf(() => convert({ list: 1, one: { list: 1 } }))).toEqual([
    "wrong-type list",
    "wrong-type one.list",
  ]);
});

it("allows just the greatest depth", () => {
  expect(faultsOf(() => convert({ one: { one: 1 } }, { maxDepth: 2 }))).toEqual([]);
  expect(faultsOf(() => convert({ one: { one: {} } }, { maxDepth: 2 }))).toEqual(["limit root"]);
});

it.each([3, Infinity])("names where a cycle closes, with a greatest depth of %d", (maxDepth) => {
  const root = { one: { one: {} } };
  root.one.one.list = [root];
  expect(faultsOf(() => convert(root, { maxDepth }))).toEqual(["cyclic-object one.one.list[0]"]);
});
