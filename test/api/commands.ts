/** Each command's arguments and flags, without the wording of its help. */
export function commandsOf(command, path = []) {
  const names = [...path, [command.name(), ...command.aliases()].join('|')];
  const usage = [...names, ...command.registeredArguments.map(argumentOf)].join(' ');
  const flags = command.options.map((option) => `  ${option.flags}${rulesOf(option)}\n`).sort();
  const inner = command.commands.map((each) => commandsOf(each, names)).sort();
  return [`${usage}\n${flags.join('')}`, ...inner].join('\n');
}

function argumentOf(argument) {
  const name = `${argument.name()}${argument.variadic ? '...' : ''}`;
  return `${argument.required ? `<${name}>` : `[${name}]`}${rulesOf(argument)}`;
}

function rulesOf({ mandatory, argChoices, defaultValue, conflictsWith, envVar }) {
  const rules = [
    mandatory && 'required',
    argChoices && `one of ${argChoices.join(', ')}`,
    defaultValue !== undefined && `default ${defaultValue}`,
    conflictsWith?.length > 0 && `not with ${conflictsWith.join(', ')}`,
    envVar && `or ${envVar}`,
  ].filter(Boolean);
  return rules.length > 0 ? ` (${rules.join('; ')})` : '';
}
