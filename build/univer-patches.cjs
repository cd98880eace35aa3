// A webpack loader for the few changes that Univer has no setting for. A Univer that no longer fits them fails the build.
const PATCHES = [
  {
    // Hyphenation dictionaries: 5 MB that cells never use.
    file: /engine-render[\\/]lib[\\/]es[\\/]doc-skeleton-/,
    find: /(?<=const PATTERN_LOADERS = \{)[^]*?(?=\};)/,
    put: "",
  },
  {
    // A click on a cell adds its address after `;` as it does after `,`.
    file: /engine-formula[\\/]lib[\\/]es[\\/]plugin-/,
    find: /(?<=function matchRefDrawToken\(char\) \{\s+return )/,
    put: 'char === ";" || ',
  },
  {
    // The list of suggestions closes at a bracket, not 300 ms later, when a quick Enter would still pick from it.
    file: /sheets-formula-ui[\\/]lib[\\/]es[\\/]index\.js/,
    find: /(?<=editor\.input\$\.pipe\()(?=debounceTime\(300\))/,
    put: "map(({ content }) => /[\\w.]$/.test(content) || reset()), ",
  },
];

module.exports = function patchUniver(source) {
  const { find, put } = PATCHES.find(({ file }) => file.test(this.resourcePath));
  if (!find.test(source)) throw new Error(`This version of Univer needs another patch than ${find}`);
  return source.replace(find, put);
};

module.exports.files = PATCHES.map(({ file }) => file);
