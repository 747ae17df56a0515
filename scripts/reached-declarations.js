// Keeps of tsc's declarations what the public types reach, so that users need none of our own tools' types.
// The bundlers that do this need a compiler API that TypeScript 7 lacks. tsc's output is regular enough:
// each statement, or the comment on it, starts a line, and all within it but comments is indented.
import path from "node:path";

const STATEMENT =
  /^(?:\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?(?:import|export|declare|interface|type) [\s\S]*?[;}]\n(?=[\w/]|$(?!\n))/gm;
const COMMENT = /\/\*[\s\S]*?\*\//g;
const LIST = /^(import|export) (type )?\{ (.*?),? \} from "(.*)";$/;
const STAR = /^(?:import|export) (?:type )?\*(?: as (\w+))? from "(.*)";$/;
const DECLARATION =
  /^(?:export )?(?:declare )?(?:abstract )?(?:function|const|class|interface|type) ([\w$]+)/;
const INLINE_IMPORT = /\bimport\("([^"]+)"\)(?:\.(\w+))?/g;
const ALL = "*";

/** The module that `specifier` means in `module`, from packages/ and with no extension, if it is ours. */
function moduleOf(specifier, module) {
  if (specifier.startsWith(".")) return path.posix.join(module, "..", specifier.replace(/\.ts$/, ""));
  const [, name, subpath = "index"] = /^@redact-audit\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  return name && `${name}/src/${subpath}`;
}

/** Each statement, with the `name` that it gives and the `[module, name]` pairs that it `uses`. */
function statementsOf(module, source) {
  // Users have no workspace, so its names become paths.
  const linked = (specifier) => {
    const target = moduleOf(specifier, module);
    return `"${target ? `./${path.posix.relative(path.posix.dirname(module), target)}.js` : specifier}"`;
  };
  return (source.match(STATEMENT) ?? []).flatMap((text) => {
    const code = text.replace(COMMENT, "").trim();
    const [, verb, type = "", names, from] = LIST.exec(code) ?? [];
    if (verb) {
      return names.split(", ").map((entry) => {
        const [original, name = original] = entry.replace(/^type /, "").split(" as ");
        const uses = [[moduleOf(from, module), original]];
        return { name, uses, text: `${verb} ${type}{ ${entry} } from ${linked(from)};\n` };
      });
    }
    const [, name, whole] = STAR.exec(code) ?? [];
    if (whole)
      return { name, uses: [[moduleOf(whole, module), ALL]], text: text.replace(/".*"/, linked(whole)) };
    const inline = Array.from(code.matchAll(INLINE_IMPORT), ([, other, used = ALL]) => [
      moduleOf(other, module),
      used,
    ]);
    return {
      name: DECLARATION.exec(code)?.[1],
      uses: [...inline, ...code.match(/[\w$]+/g).map((word) => [module, word])],
      text: text.replace(/(?<=\bimport\()"([^"]+)"/g, (_, other) => linked(other)),
    };
  });
}

/** The text of each module that `entries` reach. `read` gives a module's declarations as tsc wrote them. */
export function reachedDeclarations(entries, read) {
  const modules = new Map();
  const kept = new Set();
  const wanted = entries.map((module) => [module, ALL]);
  for (const [module, name] of wanted) {
    if (!module) continue;
    if (!modules.has(module)) modules.set(module, statementsOf(module, read(module)));
    for (const statement of modules.get(module)) {
      if (kept.has(statement) || (name !== ALL && statement.name && statement.name !== name)) continue;
      kept.add(statement);
      wanted.push(...statement.uses);
    }
  }
  const textOf = (statements) => statements.flatMap((each) => (kept.has(each) ? each.text : [])).join("");
  return new Map([...modules].map(([module, statements]) => [module, textOf(statements)]));
}
