/** One function's IR on one line. Successors are shown where they are not just the next node. */
export function listing(unit, name) {
  const body = unit.symbols.find((symbol) => symbol.name === name).definition;
  const temp = ({ id }) => body.tempNames[id] || `t${id}`;
  const show = (value) =>
    ({
      constant: () => `${value.value}`,
      temp: () => temp(value),
      address: () => (value.space === 'symbol' ? unit.symbols : body.locals)[value.index].name || 'scratch',
      convert: () => `convert(${show(value.operand)})`,
      offset: () => `${show(value.pointer)}[${show(value.index)} * ${value.scale}]`,
      array: () => `array(${show(value.pointer)}, ${value.bytes})`,
      unknown: () => `${value.cause}(${[value.label, ...value.operands.map(show)].join(', ')})`,
    })[value.kind]?.() ?? `(${show(value.left)} ${value.operator ?? '-'} ${show(value.right)})`;
  const at = ({ address, order }) => (order === 'plain' ? show(address) : `${show(address)} ${order}`);
  const describe = (step) =>
    ({
      assign: () => show(step.value),
      load: () => `load ${at(step.access)}`,
      store: () => `store ${at(step.access)} ${show(step.value)}`,
      update: () => `update ${at(step.access)} ${step.operator} ${show(step.operand)}`,
      'compare-exchange': () =>
        `swap ${at(step.access)} ${step.failureOrder} ${show(step.expected)} ${show(step.desired)}`,
      fence: () => `fence ${step.order}`,
      copy: () => `copy ${show(step.to)} ${show(step.from)}`,
      fill: () => `fill ${show(step.to)} ${step.with}`,
      call: () => `${show(step.callee)}(${step.arguments.map(show).join(', ')})`,
      branch: () => `branch ${show(step.condition)}`,
      check: () => `check ${step.assertion}`,
      fail: () => `fail ${step.assertion}${step.aborts ? ' and abort' : ''}`,
      return: () => (step.value ? `return ${show(step.value)}` : 'return'),
    })[step.kind]?.() ?? step.kind;
  const line = ({ instruction, next }, index) => {
    const jumps = next.some((target) => target !== index + 1);
    return `${instruction.target ? `${temp(instruction.target)} = ` : ''}${describe(instruction)}${jumps ? ` -> ${next.join(', ')}` : ''}`;
  };
  return body.nodes.map(line).join('; ');
}
