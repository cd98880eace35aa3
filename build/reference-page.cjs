// docs/functions.md, made from the functions' JSDoc.
const { functionReference } = require("./function-metadata.cjs");

const INTRODUCTION = `# Function reference

Generated from the source by \`npm run docs\`; every example runs as a test. The pane has the same reference in English
and Russian. Formulas are shown with commas: a Russian Excel takes \`;\` between arguments and a decimal comma.
[Conventions](conventions.md) has what all functions share: units, options, accepted input, errors and limits.
`;

const inTableCell = (text) => text.replaceAll("|", "\\|");

function section({ name, description, parameters, examples }) {
  const signature = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ");
  return [
    `## ${name}`,
    `\`${name}(${signature})\``,
    description.en,
    [
      "| Argument | Meaning |",
      "| --- | --- |",
      ...parameters.map((each) => `| \`${each.name}\` | ${inTableCell(each.description.en)} |`),
    ].join("\n"),
    [
      "```",
      ...examples.map(({ formula, result, rounded }) => `${formula} ${rounded ? "≈" : "→"} ${JSON.stringify(result)}`),
      "```",
    ].join("\n"),
  ].join("\n\n");
}

function referencePage() {
  const functions = functionReference();
  const prefixes = [...new Set(functions.map(({ name }) => name.split(".")[0]))];
  const link = ({ name }) => `[${name.split(".")[1]}](#${name.replaceAll(".", "").toLowerCase()})`;
  const contents = prefixes.map(
    (prefix) =>
      `- **${prefix}**: ${functions
        .filter(({ name }) => name.startsWith(`${prefix}.`))
        .map(link)
        .join(", ")}`,
  );
  return `${[INTRODUCTION + "\n" + contents.join("\n"), ...functions.map(section)].join("\n\n")}\n`;
}

module.exports = { referencePage };
