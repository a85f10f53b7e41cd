import { internalize } from "@xsdbind/xml";

/** Stands for every name. */
export const ANY = "*";
/** Stands for the element that is tested. */
export const ROOT = ".";

/**
 * What tests can see of the element that they apply to, by local names. Nothing else needs a node: they give the
 * same outcome on any tree that has this much.
 */
export class View {
  readonly elements = new Names();
  readonly attributes = new Names();
  /** The elements whose value is read, for which all their content counts. */
  readonly wholeElements = new Names();
  /** How many levels below the root an element can be named. */
  reach = 0;

  static ofEverything(): View {
    const view = new View();
    view.attributes.add(ANY);
    view.wholeElements.add(ROOT);
    return view;
  }

  static of(parts: readonly { readonly view: View }[]): View {
    const union = new View();
    for (const { view } of parts) {
      union.elements.addAll(view.elements);
      union.attributes.addAll(view.attributes);
      union.wholeElements.addAll(view.wholeElements);
      union.reach = Math.max(union.reach, view.reach);
    }
    return union;
  }
}

class Names {
  /** Tests have few names, which are found sooner by comparing than by hashing. */
  private readonly listed: string[] = [];
  private hasAny = false;

  add(name: string): void {
    if (name === ANY) this.hasAny = true;
    if (!this.listed.includes(name)) this.listed.push(internalize(name));
  }

  addAll({ listed }: Names): void {
    for (const name of listed) this.add(name);
  }

  has(name: string): boolean {
    if (this.hasAny) return name !== ROOT || this.listed.includes(ROOT);
    for (const each of this.listed) if (each === name) return true;
    return false;
  }
}
