// Executes a file of the student's, whether it is a plain script, CommonJS or an ES module.
"use strict";

const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const vm = require("node:vm");
const { isStudents } = require("./faults");

// Node's types leave these out, as they need --experimental-vm-modules.
const { SourceTextModule, SyntheticModule } = /** @type {any} */ (vm);

const MODULE_SYNTAX = /^\s*(import\s*[\w{*"']|export\s)/m;
const WRAPPER_PARAMETERS = ["exports", "require", "module", "__filename", "__dirname"];

/**
 * @param {string} file
 * @param {string} source
 */
function isModule(file, source) {
  if (file.endsWith(".mjs")) return true;
  try {
    if (MODULE_SYNTAX.test(source)) vm.compileFunction(source, WRAPPER_PARAMETERS);
    return false;
  } catch {
    return true;
  }
}

/**
 * V8 tells where a module's syntax is wrong only if the error goes uncaught. Read as a script, with its imports and
 * exports blanked, the same text fails at the same line.
 * @param {string} file
 * @param {string} source
 */
function throwWithLine(file, source) {
  const declarations = /^\s*(import\b[^"'()]*["'].*|export\s*[{*][^}]*}?.*|export(\s+default)?)|import\.(?=meta)/gm;
  const script = source.replace(declarations, (text) => text.replace(/./g, " "));
  new vm.Script(`"use strict"; async () => {${script}\n}`, { filename: file });
}

class ModuleLoader {
  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    /** @type {Map<string, any>} The student's ES modules, by their files. */
    this.modules = new Map();
    /** @type {Map<string, Function>} Scripts by their source, kept with all that V8 has learnt about them. */
    this.wrappers = new Map();
  }

  filesBeside() {
    return [...Object.keys(require.cache), ...this.modules.keys()].filter((file) => isStudents(file, this.folder));
  }

  /**
   * Gives the values of some top-level names, exported or not. The student's other files are executed anew too.
   * @param {string} file
   * @param {string} source
   * @param {string[]} names
   * @returns {Promise<Record<string, any>>}
   */
  async execute(file, source, names) {
    for (const beside of this.filesBeside()) delete require.cache[beside];
    this.modules.clear();
    const found = `{${names.map((name) => `${name}: typeof ${name} === "undefined" ? undefined : ${name}`)}}`;
    if (isModule(file, source)) {
      this.parse(file, source);
      const module = this.parse(file, `${source}\n;export const fillscopeFound = ${found};`);
      await module.link(this.link.bind(this));
      await module.evaluate();
      return module.namespace.fillscopeFound;
    }
    const module = { exports: {} };
    const top = this.wrapperOf(file, source, found)(module.exports, createRequire(file), module, file, this.folder);
    const exported = /** @type {Record<string, any>} */ (module.exports ?? {});
    return Object.fromEntries(names.map((name) => [name, top?.[name] ?? exported[name]]));
  }

  /** @type {(file: string, source: string, result: string) => Function} */
  wrapperOf(file, source, result) {
    let wrapper = this.wrappers.get(source);
    if (!wrapper) {
      // First as it is, so that an error at its end does not speak of what is added.
      vm.compileFunction(source, WRAPPER_PARAMETERS, { filename: file });
      wrapper = vm.compileFunction(`${source}\n;return ${result};`, WRAPPER_PARAMETERS, { filename: file });
      this.wrappers.set(source, wrapper);
    }
    return wrapper;
  }

  /** @type {(file: string, source: string) => any} */
  parse(file, source) {
    try {
      const initializeImportMeta = (/** @type {any} */ meta) => (meta.url = pathToFileURL(file).href);
      return this.modules.set(file, new SourceTextModule(source, { identifier: file, initializeImportMeta })).get(file);
    } catch (error) {
      this.modules.set(file, null);
      throwWithLine(file, source);
      throw error;
    }
  }

  /** @type {(specifier: string, importer: {identifier: string}) => Promise<any>} */
  async link(specifier, { identifier }) {
    const file = createRequire(identifier).resolve(specifier);
    if (this.modules.has(file)) return this.modules.get(file);
    const source = isStudents(file, this.folder) ? fs.readFileSync(file, "utf8") : null;
    if (source !== null && isModule(file, source)) return this.parse(file, source);

    const isFile = path.isAbsolute(file);
    const exported = source === null ? await import(isFile ? pathToFileURL(file).href : file) : require(file);
    const bindings = { default: exported, ...exported };
    const module = new SyntheticModule(Object.keys(bindings), () => {
      for (const [name, value] of Object.entries(bindings)) module.setExport(name, value);
    });
    return module;
  }
}

module.exports = { ModuleLoader, isModule };
