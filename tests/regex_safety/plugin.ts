// A plugin for `deno lint` that prints one line of JSON per file: its regular expressions, as Deno's parser finds them.

/** Reads of the global `RegExp` that make no pattern. */
function makesNoPattern({ parent }) {
  return parent.type.startsWith("TS") || (parent.type === "BinaryExpression" && parent.operator === "instanceof");
}

/** These methods turn a string into a pattern. */
const COERCING_METHODS = ["match", "matchAll", "search"];

export default {
  name: "regex-safety",
  rules: {
    collect: {
      create({ filename, sourceCode }) {
        const literals = [];
        const constructions = [];
        return {
          Literal({ regex }) {
            if (regex) literals.push({ source: regex.pattern, flags: regex.flags });
          },
          Identifier(node) {
            if (node.name === "RegExp" && !makesNoPattern(node)) constructions.push(sourceCode.getText(node.parent));
          },
          CallExpression(node) {
            const [pattern] = node.arguments;
            const isText = pattern?.type === "TemplateLiteral" || typeof pattern?.value === "string";
            if (isText && COERCING_METHODS.includes(node.callee.property?.name)) {
              constructions.push(sourceCode.getText(node));
            }
          },
          "Program:exit"() {
            console.log(JSON.stringify({ filename, literals, constructions }));
          },
        };
      },
    },
  },
};
