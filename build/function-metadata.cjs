// Turns the JSDoc of the cell functions into Excel's metadata in both languages, and into the reference.
const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { generateCustomFunctionsMetadata } = require("custom-functions-metadata");
const ts = require("typescript");

const FOLDER = join(__dirname, "../src/functions");
const PREFIX_ORDER = ["TOL", "FIT", "CHAIN", "GAUGE", "THREAD", "STRENGTH"];
const COMMON_PARAMETERS = join(FOLDER, "common-parameters.json");

const oneLine = (comment) => (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ").trim();

const sourceFiles = () =>
  readdirSync(FOLDER, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => join(FOLDER, name))
    .filter((path) => readFileSync(path, "utf8").includes("@customfunction"));

/** `@example =TOL.ES("H8",60) → 0.046`: the result is JSON, and `≈` for `→` means to its last digit. */
function readExample(text, id) {
  const [, formula, sign, result] = /^(=.+) ([→≈]) (.+)$/.exec(text) ?? [];
  if (!formula) throw new Error(`${id}: an example must read "=FORMULA → result"`);
  return { formula, result: JSON.parse(result), rounded: sign === "≈" };
}

/** `@param name English | Russian`; a parameter without one is described in common-parameters.json. */
function readParameter(parameter, common, id) {
  const name = parameter.name.getText();
  const [en, ru] = oneLine(ts.getJSDocParameterTags(parameter)[0]?.comment).split(" | ");
  const description = en ? { en, ru } : { en: common[name]?.en, ru: common[name]?.ru };
  if (!description.en || !description.ru) throw new Error(`${id}: describe "${name}" in both languages`);
  return { name: common[name]?.name ?? name, optional: Boolean(parameter.questionToken), description };
}

function readFunctions(path, common) {
  const source = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  return source.statements.filter(ts.isFunctionDeclaration).flatMap((declaration) => {
    const tags = (name) =>
      ts
        .getJSDocTags(declaration)
        .filter((tag) => tag.tagName.text === name)
        .map((tag) => oneLine(tag.comment));
    const name = tags("customfunction")[0]?.split(" ")[0];
    if (!name) return [];
    const description = { en: oneLine(declaration.jsDoc.at(-1).comment), ru: tags("ru")[0] };
    const examples = tags("example").map((text) => readExample(text, name));
    if (!description.ru || examples.length === 0) throw new Error(`${name} needs an @ru description and an @example`);
    const parameters = declaration.parameters.map((parameter) => readParameter(parameter, common, name));
    return [{ name, description, parameters, examples }];
  });
}

/** Every function with its descriptions and examples, by prefix and then as its file lists them. */
function functionReference() {
  const common = JSON.parse(readFileSync(COMMON_PARAMETERS, "utf8"));
  const rank = ({ name }) => PREFIX_ORDER.indexOf(name.split(".")[0]);
  return sourceFiles()
    .flatMap((path) => readFunctions(path, common))
    .sort((first, second) => rank(first) - rank(second));
}

/** The files to publish, by name. */
async function metadataFiles() {
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(sourceFiles());
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const declared = new Map(JSON.parse(metadataJson).functions.map((entry) => [entry.id, entry]));
  const reference = functionReference();
  const inLanguage = (language) => ({
    // Lets an error in one cell of a range reach the function, which then fails in that cell alone.
    allowErrorForDataTypeAny: true,
    functions: reference.map(({ name, description, parameters }) => ({
      ...declared.get(name),
      description: description[language],
      parameters: declared.get(name).parameters.map((parameter, index) => ({
        ...parameter,
        name: parameters[index].name,
        description: parameters[index].description[language],
      })),
    })),
  });
  return { "functions.json": inLanguage("en"), "functions.ru.json": inLanguage("ru"), "reference.json": reference };
}

class FunctionMetadataPlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("FunctionMetadata", (compilation) => {
      compilation.fileDependencies.add(COMMON_PARAMETERS);
      const { Compilation, sources } = compiler.webpack;
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "FunctionMetadata", stage }, async () => {
        for (const [name, content] of Object.entries(await metadataFiles())) {
          compilation.emitAsset(name, new sources.RawSource(JSON.stringify(content)));
        }
      });
    });
  }
}

module.exports = { FunctionMetadataPlugin, functionReference, metadataFiles };
