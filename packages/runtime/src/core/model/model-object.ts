import { NamespaceScope } from "@xsdbind/xml";
import { type Fields, isAbsent } from "./fields.js";

/** What a console is shown for each object. It stays the same object, by which the console tells a cycle. */
const views = /* @__PURE__ */ new WeakMap<object, Fields>();

/**
 * The base of generated classes. Its type has no members, so a class's type is just its fields. A generated class
 * cannot have these methods itself, since bundlers keep any class with a computed key, unless a pure call makes it.
 */
export const ModelObject: new () => object = /* @__PURE__ */ defineModelObject();

function defineModelObject(): new () => object {
  return class {
    /** immer drafts an instance that has any truthy value here, and a method is not enumerable. */
    [Symbol.for("immer-draftable")](): void {}

    /** The fields that are present, in an object of a class with the same name. */
    [Symbol.for("nodejs.util.inspect.custom")](): object {
      const { name } = this.constructor;
      // oxlint-disable-next-line no-extraneous-class -- only its name counts
      const view = views.get(this) ?? (new { [name]: class {} }[name]!() as Fields);
      views.set(this, view);
      for (const key in { ...view, ...this }) {
        const value = (view[key] = (this as Fields)[key]);
        if (isAbsent(value) || value instanceof NamespaceScope) delete view[key];
      }
      return view;
    }
  };
}
