/**
 * What a script does to a page as it starts, as far as its text shows. The code is read, never run: from its top, through the
 * functions that it calls by itself or when the page is ready, and not into those that wait for a visitor.
 */
import type { AnyNode, CallExpression, Function as FunctionNode, NewExpression } from "acorn";
import { childrenOf, classChangesIn, nameOf, negated, textOf } from "./syntax.ts";

export interface Effect {
  /** The selector of the elements that it changes. */
  target: string;
  /** The selectors that the code has found in the page before it gets there. */
  guards: string[];
  /** If it only changes classes: which. */
  classes?: string[];
  /** Whether it only takes those away, which does nothing to an element that lacks them. */
  isRemoval?: boolean;
  /** Whether it waits for the page to be ready. */
  isDelayed: boolean;
}

/** What an expression is known to be. */
interface Value {
  selector?: string;
  code?: { node: FunctionNode; scope: Scope };
}

interface Scope {
  values: Map<string, Value>;
  outer?: Scope;
}

interface Place extends Pick<Effect, "guards" | "isDelayed"> {
  scope: Scope;
}

const READY = /^(DOMContentLoaded|readystatechange|load|pageshow|ready)\b/;
const LISTENS =
  /^(addEventListener|addListener|attachEvent|on|one|off|bind|delegate|live|removeEventListener)$/;
const WAITS_FOR_VISITOR =
  /^(click|hover|focus(in|out)?|blur|change|submit|scroll|resize|key\w+|mouse\w+|ajax|post|done|fail|always)$/;
const DELAYS = /^(setTimeout|setInterval|requestAnimationFrame|ready|domReady)$/;
const CHANGES_CLASSES = /^((add|remove|toggle)Class|add|remove|toggle|replace)$/;
/** Methods of elements and of jQuery's lists that move nothing. Any other may be a plugin's, such as a slider's. */
const HARMLESS =
  /^(get\w*|has\w*|query\w+|find|filter|closest|parents?|children|siblings|next|prev|first|last|eq|not|is|end|each|forEach|map|some|every|slice|item|index\w*|includes|contains|matches|call|apply|trigger\w*|dispatchEvent|unbind|data|val|prop|attr|removeAttr|(set|remove|toggle)Attribute|offset|position|scroll\w*|(outer|inner)(Width|Height)|clone\w*|toArray|push|concat|split|trim|test|match|toString|toLowerCase)$/;
/** What these give is text or a number, and no element. */
const GIVES_TEXT =
  /^(getAttribute|getBounding\w+|href|src|id|hash|value|dataset|className|textContent|inner(Text|HTML)|(offset|client|scroll)(Top|Left|Width|Height))$/;
const READS_WITHOUT_ARGUMENT = /^(width|height|html|text)$/;
const MOVING_PROPERTY = /^(innerHTML|outerHTML|innerText|textContent|hidden|width|height)$/;
const STILL_STYLE =
  /^(opacity|visibility|color|background\w*|cursor|zIndex|transition\w*|transform|animation\w*|outline\w*|overflow\w*|pointerEvents)$/;
const LOOK_UPS: Record<string, string> = {
  querySelector: "",
  querySelectorAll: "",
  getElementsByTagName: "",
  getElementById: "#",
  getElementsByClassName: ".",
};
const SELECTOR = /^([.#][a-z_]|\[|(html|body|header|nav|main)\b)[^<]*$/i;
const MOST_STEPS = 500_000;

const scopeOf = (name: string, scope: Scope): Scope =>
  scope.values.has(name) || !scope.outer ? scope : scopeOf(name, scope.outer);

class Reading {
  readonly effects: Effect[] = [];
  /** Properties of any object, by their name alone. */
  readonly #properties = new Map<string, Value>();
  readonly #read = new Map<FunctionNode, Set<string>>();
  #steps = 0;

  #note({ selector }: Value, { guards, isDelayed }: Place, classes?: string[], isRemoval?: boolean): void {
    if (selector) this.effects.push({ target: selector, guards, isDelayed, classes, isRemoval });
  }

  #run({ code }: Value, given: Value[], place: Place, self: Value = {}): void {
    if (!code) return;
    const seen = this.#read.get(code.node) ?? new Set();
    const key = `${[self, ...given].map(({ selector, code: other }) => selector ?? other?.node.start)} ${place.isDelayed}`;
    if (seen.has(key)) return;
    this.#read.set(code.node, seen.add(key));
    const values = new Map(code.node.params.map((one, index) => [nameOf(one), given[index] ?? {}]));
    if (code.node.type !== "ArrowFunctionExpression") values.set("this", self);
    this.visit(code.node.body, { ...place, scope: { values, outer: code.scope } });
  }

  #guarded(value: Value, place: Place): Place {
    return value.selector ? { ...place, guards: [...place.guards, value.selector] } : place;
  }

  #call(node: CallExpression | NewExpression, place: Place): Value {
    const { callee } = node;
    const [name, first] = [nameOf(callee), textOf(node.arguments[0])];
    const isMethod = callee.type === "MemberExpression";
    const owner = isMethod ? this.visit(callee.object, place) : {};
    const called = isMethod
      ? owner.selector
        ? {}
        : (this.#properties.get(name) ?? {})
      : this.visit(callee, place);
    const given = node.arguments.map((one) => this.visit(one, place));
    const later = { ...place, isDelayed: true };

    if (owner.code && /^(call|apply|bind)$/.test(name))
      return name === "bind" ? owner : (this.#run(owner, given.slice(1), place, given[0]), {});
    // A tag's name says nothing about an element whose surroundings are not known.
    if (Object.hasOwn(LOOK_UPS, name))
      return first && (owner.selector || SELECTOR.test(LOOK_UPS[name] + first) || /[.#[]/.test(first))
        ? {
            selector: [owner.selector ?? [], LOOK_UPS[name] + first]
              .flat()
              .join(" ")
              .replace(/^(html|body) /, ""),
          }
        : {};
    if (LISTENS.test(name) || (isMethod && WAITS_FOR_VISITOR.test(name))) {
      if (READY.test(first ?? "")) for (const one of given) this.#run(one, [], later, owner);
      return owner;
    }
    if (isMethod && nameOf(callee.object) === "document" && /^write/.test(name))
      this.#note({ selector: "body" }, later);
    const named = first && SELECTOR.test(first) ? { selector: first } : undefined;
    if (called.code)
      return (this.#run(called, named ? [named, ...given.slice(1)] : given, place), named ?? {});
    // A library's widget, as in `new Swiper(".slides")`.
    if (node.type === "NewExpression")
      return (
        /Observer$|^(Set|Map|RegExp|URL|\w*Event)$/.test(name) || this.#note(named ?? given[0] ?? {}, place),
        {}
      );
    const each = owner.selector ? owner : (given.find(({ selector }) => selector) ?? {});
    const isReady = DELAYS.test(name) || (!isMethod && given.length === 1);
    for (const one of given)
      this.#run(
        one,
        name === "each" ? [{}, each] : [each],
        this.#guarded(each, isReady ? later : place),
        each,
      );
    // `$(".menu")` and `$(element)`, under any name.
    if (!owner.selector)
      return given.length <= 2 && (!isMethod || /^(from|jQuery|\$|call)$/.test(name))
        ? (named ?? { selector: given[0]?.selector })
        : {};

    const isOfClasses =
      CHANGES_CLASSES.test(name) &&
      (name.endsWith("Class") || nameOf((callee as { object: AnyNode }).object) === "classList");
    const isRead = READS_WITHOUT_ARGUMENT.test(name)
      ? !given.length
      : name === "css" && first !== undefined && (given.length === 1 || STILL_STYLE.test(first));
    // What is added behind the page moves nothing in it.
    if (/^append(Child)?$/.test(name) && /^(html|body)$/.test(owner.selector)) return {};
    if (isOfClasses && !name.startsWith("add")) this.#note(owner, place, first?.split(" "), true);
    if (isOfClasses && !name.startsWith("remove")) this.#note(owner, place, first?.split(" "));
    if (!isOfClasses && !HARMLESS.test(name) && !isRead) this.#note(owner, place);
    if (GIVES_TEXT.test(name)) return {};
    return name === "find" && first ? { selector: `${owner.selector} ${first}` } : owner;
  }

  #assign(to: AnyNode, value: Value, place: Place, from?: AnyNode): void {
    const name = nameOf(to);
    if (to.type === "Identifier") return void scopeOf(name, place.scope).values.set(name, value);
    if (to.type !== "MemberExpression") return;
    const owner = this.visit(to.object, place);
    if (/^on(load|pageshow|readystatechange)$/.test(name))
      this.#run(value, [], { ...place, isDelayed: true });
    if (name === "className") {
      const [removed, added] = classChangesIn(from);
      if (removed) this.#note(owner, place, removed, true);
      this.#note(owner, place, added);
    } else if (nameOf(to.object) === "style" ? !STILL_STYLE.test(name) : MOVING_PROPERTY.test(name))
      this.#note(owner, place);
    else if (value.code || value.selector) this.#properties.set(name, value);
  }

  #block(statements: AnyNode[], start: Place): void {
    let place = start;
    for (const one of statements)
      if (one.type === "FunctionDeclaration" && one.id)
        place.scope.values.set(one.id.name, { code: { node: one, scope: place.scope } });
    for (const one of statements) {
      this.visit(one, place);
      const missing =
        one.type === "IfStatement" &&
        [one.consequent, ...childrenOf(one.consequent)].some(({ type }) => type === "ReturnStatement") &&
        negated(one.test);
      if (missing) place = this.#guarded(this.visit(missing, place), place);
    }
  }

  visit(node: AnyNode, place: Place): Value {
    if (++this.#steps > MOST_STEPS) throw new Error("The script is too long to be read.");
    const { scope } = place;
    switch (node.type) {
      case "Program":
      case "BlockStatement":
        return (this.#block(node.body, place), {});
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return { code: { node, scope } };
      case "Identifier":
      case "ThisExpression": {
        const name = node.type === "Identifier" ? node.name : "this";
        return scopeOf(name, scope).values.get(name) ?? {};
      }
      case "MemberExpression": {
        const [owner, name] = [this.visit(node.object, place), nameOf(node)];
        if (name === "body" || name === "documentElement")
          return { selector: name === "body" ? name : "html" };
        return GIVES_TEXT.test(name) ? {} : owner.selector ? owner : (this.#properties.get(name) ?? {});
      }
      case "CallExpression":
      case "NewExpression":
        return this.#call(node, place);
      case "VariableDeclarator":
        return (scope.values.set(nameOf(node.id), node.init ? this.visit(node.init, place) : {}), {});
      case "AssignmentExpression": {
        const value = this.visit(node.right, place);
        return (this.#assign(node.left, value, place, node.right), value);
      }
      case "Property":
      case "MethodDefinition": {
        const [name, value] = [nameOf(node.key), this.visit(node.value, place)];
        // A bundler lists its modules under numbers, and a class is taken to be used.
        if (!name || name === "constructor") this.#run(value, [], place);
        else if (value.code || value.selector) this.#properties.set(name, value);
        return {};
      }
      case "ForOfStatement": {
        const each = this.visit(node.right, place);
        scope.values.set(
          nameOf(node.left.type === "VariableDeclaration" ? node.left.declarations[0]!.id : node.left),
          each,
        );
        return this.visit(node.body, this.#guarded(each, place));
      }
      case "IfStatement":
      case "ConditionalExpression":
        this.visit(
          node.consequent,
          negated(node.test)
            ? (this.visit(node.test, place), place)
            : this.#guarded(this.visit(node.test, place), place),
        );
        return node.alternate ? (this.visit(node.alternate, place), {}) : {};
      case "LogicalExpression": {
        const left = this.visit(node.left, place);
        const isGuard = node.operator === "&&" ? !negated(node.left) : Boolean(negated(node.left));
        const right = this.visit(node.right, isGuard ? this.#guarded(left, place) : place);
        return right.selector || right.code ? right : left;
      }
      default: {
        const values = childrenOf(node).map((one) => this.visit(one, place));
        const isSame = /^(Chain|Unary|Binary|Sequence|Array)Expression$|^SpreadElement$/.test(node.type);
        return (isSame && values.findLast(({ selector }) => selector)) || {};
      }
    }
  }
}

/** Throws if the script cannot be read. */
export function effectsOf(program: AnyNode): Effect[] {
  const reading = new Reading();
  reading.visit(program, { scope: { values: new Map() }, guards: [], isDelayed: false });
  return [...new Map(reading.effects.map((effect) => [JSON.stringify(effect), effect])).values()];
}
