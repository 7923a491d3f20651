// Rewrites the student's source so that it tells a Stepper about each call, statement and return.
//
// Nothing moves to another line. Node's inspector could do the same with no rewriting, but each of its steps takes
// milliseconds, and more in deep recursion.
"use strict";

/** @typedef {any} Node A node of an ESTree. */
/** @typedef {{function: string, parameters: string[], names: string[]}} Scope */
/** @typedef {{source: string, scopes: Scope[]}} Instrumented */

/** @type {string} */
const PARSER = "internal/deps/acorn/acorn/dist/acorn";
const STEPPER = "fillscopeStepper";
const CALL = "fillscopeCall";
const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

/** The parser that Node carries for its own use, which --expose-internals lets us reach. */
function nodesParser() {
  try {
    return require(PARSER);
  } catch {
    return null;
  }
}

/** @type {(node: Node) => Node[]} */
function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
}

/** @type {(node: Node) => boolean} */
function isFunction(node) {
  return /Function/.test(node.type);
}

/** @type {(node: Node) => string[]} The variables that it declares or uses, in order. */
function namesIn(node) {
  if (node.type === "Identifier") return [node.name];
  const isLabel = (/** @type {Node} */ child) =>
    child === node.label || (!node.computed && !node.shorthand && (child === node.property || child === node.key));
  return childrenOf(node).flatMap((child) => (isLabel(child) ? [] : namesIn(child)));
}

/** @type {(node: Node) => string[]} Those that are given a value anywhere in it. */
function assignedIn(node) {
  const targets = node.params ?? [node.type === "VariableDeclarator" ? node.id : null];
  if (/^(AssignmentExpression|ForInStatement|ForOfStatement)$/.test(node.type)) targets.push(node.left);
  const patterns = targets.filter((/** @type {Node} */ target) => target && target.type !== "MemberExpression");
  return [...patterns.flatMap(namesIn), ...childrenOf(node).flatMap(assignedIn)];
}

class Instrumenter {
  /** @param {Node} program */
  constructor(program) {
    this.variables = new Set(assignedIn(program));
    /** @type {Scope[]} */
    this.scopes = [];
    this.className = "";
    /** @type {[number, string][]} Those at one offset go in in this order. */
    this.insertions = [];
    this.visit(program, program, null);
  }

  /** @type {(offset: number, text: string) => void} */
  insert(offset, text) {
    this.insertions.push([offset, text]);
  }

  /** @type {(scope: Scope) => string} Functions, as a variable may not be readable yet. */
  readersOf({ names }) {
    return `[() => this, ${names.map((name) => `() => typeof ${name} === "undefined" ? void 0 : ${name}`)}]`;
  }

  /** @type {(line: number, scope: Scope | null) => string} With no scope, the variables are not looked at. */
  report(line, scope) {
    return `;${CALL} && ${STEPPER}.onLine(${CALL}, ${line}, ${scope && this.readersOf(scope)});`;
  }

  /** @type {(node: Node, parent: Node, scope: Scope | null) => void} `scope` is null where nothing is followed. */
  visit(node, parent, scope) {
    if (node.type === "ClassBody") this.className = parent.id?.name ?? "";
    if (isFunction(node)) return this.visitFunction(node, parent);
    const isStep = /Statement$|^VariableDeclaration$/.test(node.type) && !/^(Block|Empty)/.test(node.type);
    const isInHeader = node === parent.init || node === parent.left || parent.type === "LabeledStatement";
    if (!scope || !isStep || isInHeader || node.directive) return this.visitInside(node, scope);

    const isAlone = !Array.isArray(parent.body) && parent.type !== "SwitchCase";
    this.insert(node.start, (isAlone ? "{" : "") + this.report(node.loc.start.line, scope));
    this.visitInside(node, scope);
    if (isAlone) this.insert(node.end, "}");
  }

  /** @type {(node: Node, scope: Scope | null) => void} */
  visitInside(node, scope) {
    if (scope && node.type === "ReturnStatement") return this.visitReturn(node, scope);
    for (const child of childrenOf(node)) {
      if (scope && LOOPS.test(node.type) && child === node.body) this.visitLoopBody(node, scope);
      else this.visit(child, node, /^(Class|StaticBlock)/.test(node.type) ? null : scope);
    }
  }

  /** @type {(loop: Node, scope: Scope) => void} The loop's own line runs again between two turns. */
  visitLoopBody(loop, scope) {
    const { body } = loop;
    const isBlock = body.type === "BlockStatement";
    const testsLast = loop.type === "DoWhileStatement";
    const { line } = (testsLast ? loop.test : loop).loc.start;
    // Also at the start, where a `continue` arrives.
    const opening = testsLast ? "" : this.report(line, null);
    this.insert(isBlock ? body.start + 1 : body.start, isBlock ? opening : `{${opening}`);
    this.visit(body, loop, scope);
    this.insert(isBlock ? body.end - 1 : body.end, this.report(line, scope) + (isBlock ? "" : "}"));
  }

  /** @type {(node: Node, scope: Scope) => void} */
  visitReturn(node, scope) {
    const readers = `${CALL} && ${this.readersOf(scope)}`;
    const { argument } = node;
    if (!argument) return this.insert(node.start, `${STEPPER}.onReturn(${CALL}, void 0, ${readers});`);
    this.insert(argument.start, ` ${STEPPER}.onReturn(${CALL}, (`);
    this.visit(argument, node, scope);
    this.insert(argument.end, `), ${readers})`);
  }

  /** @type {(node: Node, parent: Node) => void} */
  visitFunction(node, parent) {
    const { body, loc } = node;
    const named = node.id ?? parent.id ?? parent.key ?? parent.left?.property ?? parent.left;
    const name = parent.kind === "constructor" ? `new ${this.className}` : named?.name ?? "function";
    // A function of one line, such as a comparison for a sort, is part of its caller's step.
    const isShort = loc.start.line === loc.end.line && !/^fill(Polygon|Seed)$/.test(name);
    if (isShort || body.type !== "BlockStatement") return this.visitInside(node, null);

    const parameters = node.params.flatMap(namesIn);
    const names = [...new Set([...parameters, ...namesIn(body)])].filter((used) => this.variables.has(used));
    const scope = { function: name, parameters, names };
    const directives = body.body.filter((/** @type {Node} */ statement) => statement.directive);
    const start = directives.at(-1)?.end ?? body.start + 1;
    this.insert(start, `;const ${CALL} = ${STEPPER}.onCall(${this.scopes.push(scope) - 1});`);
    this.visit(body, node, scope);
    this.insert(body.end - 1, `;${CALL} && ${STEPPER}.onReturn(${CALL}, void 0, ${this.readersOf(scope)});`);
  }
}

/**
 * @param {string} source
 * @param {"script" | "module"} sourceType
 * @returns {Instrumented | null} Null if this Node has no parser for it.
 */
function instrument(source, sourceType) {
  let program;
  try {
    const options = { ecmaVersion: "latest", sourceType, locations: true, preserveParens: true };
    program = nodesParser().parse(source, { ...options, allowReturnOutsideFunction: true, allowHashBang: true });
  } catch {
    return null;
  }
  const { insertions, scopes } = new Instrumenter(program);
  let [text, done] = ["", 0];
  for (const [offset, inserted] of insertions.sort(([a], [b]) => a - b)) {
    text += source.slice(done, offset) + inserted;
    done = offset;
  }
  return { source: text + source.slice(done), scopes };
}

module.exports = { STEPPER, instrument };
