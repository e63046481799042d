import { misparsed, type Syntax } from './tree.js';

const COMMA = 0;
const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const PREFIX = 13;
const POSTFIX = 14;

export const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((level, index) =>
    level.split(' ').map((operator) => [operator, CONDITIONAL + 1 + index] as const),
  ),
);

function precedenceOf(node: Syntax): number {
  switch (node.type) {
    case 'comma_expression':
      return COMMA;
    case 'assignment_expression':
      return ASSIGNMENT;
    case 'conditional_expression':
      return CONDITIONAL;
    case 'binary_expression':
      return BINARY_PRECEDENCE.get(node.token.text) ?? COMMA;
    case 'pointer_expression':
    case 'cast_expression':
      return PREFIX;
    default:
      return POSTFIX;
  }
}

/** The loosest that the first and the last operand of `node` may bind. */
function operandBounds(node: Syntax): readonly [number, number] | undefined {
  switch (node.type) {
    case 'assignment_expression':
      return [PREFIX, ASSIGNMENT];
    case 'conditional_expression':
      return [CONDITIONAL + 1, CONDITIONAL];
    case 'binary_expression':
      return [precedenceOf(node), precedenceOf(node) + 1];
    case 'pointer_expression':
    case 'cast_expression':
      return [PREFIX, PREFIX];
    case 'call_expression':
    case 'field_expression':
    case 'subscript_expression':
      return [POSTFIX, COMMA];
    default:
      return undefined;
  }
}

/** The grammar is laxer than C's. Of all trees over the same tokens, only C's own passes this check at every node. */
export function checkPrecedence(node: Syntax): void {
  const bounds = operandBounds(node);
  if (bounds === undefined) return;
  const { children } = node;
  if (precedenceOf(children[0]) < bounds[0] || precedenceOf(children[children.length - 1]) < bounds[1]) {
    throw misparsed(node.token);
  }
}
