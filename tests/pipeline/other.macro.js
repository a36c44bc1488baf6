// A stranger's macro, in the three usual styles: it replaces its call, copies its argument, or adds a variable.
const { createMacro } = require("babel-plugin-macros");

module.exports = createMacro(({ references, babel: { types: t } }) => {
  const expansions = {
    boxed: (value) => t.arrayExpression([value]),
    twice: (value) => t.arrayExpression([value, t.cloneNode(value)]),
    cached(value, scope) {
      const id = scope.generateUidIdentifier("a");
      scope.push({ id });
      return t.sequenceExpression([t.assignmentExpression("=", id, value), t.cloneNode(id)]);
    },
  };
  for (const [name, expand] of Object.entries(expansions)) {
    for (const { parentPath: call } of (references[name] ?? []).toReversed()) call.replaceWith(expand(call.node.arguments[0], call.scope));
  }
});
