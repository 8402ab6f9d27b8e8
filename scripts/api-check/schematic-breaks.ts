/** An option in a report, such as `style: css | scss, alias -s, default css`. */
interface ReportedOption {
  /** Its type, or the values of its enum. */
  readonly values: readonly string[];
  /** Its alias, position and default. */
  readonly notes: readonly string[];
}

const TYPES = ['string', 'boolean', 'number', 'integer', 'array', 'object'];

/** The commands that work with a released report's schematics, and not with today's. */
export function schematicBreaks(releasedReport: string, currentReport: string): string[] {
  const [released, current] = [releasedReport, currentReport].map(schematicsIn);

  return [...released].flatMap(([schematic, options]) => {
    const kept = current.get(schematic);
    if (!kept) return `Schematic ${schematic} is gone`;
    return [...options].flatMap(([option, before]) =>
      optionBreaks(before, kept.get(option)).map(
        (found) => `Schematic ${schematic} --${option} ${found}`,
      ),
    );
  });
}

function optionBreaks(before: ReportedOption, after?: ReportedOption): string[] {
  if (!after) return ['is gone'];
  const isAccepted = (value: string) =>
    after.values.includes(value) || (after.values.includes('string') && !TYPES.includes(value));
  return [
    ...before.values.filter((one) => !isAccepted(one)).map((one) => `no longer accepts ${one}`),
    ...before.notes.filter((one) => !after.notes.includes(one)).map((one) => `has lost ${one}`),
    // A new default changes what an old command does.
    ...after.notes
      .filter((one) => one.startsWith('default ') && !before.notes.includes(one))
      .map((one) => `now has ${one}`),
  ];
}

/** The options of each schematic, under its name and under each alias. */
function schematicsIn(report: string): Map<string, Map<string, ReportedOption>> {
  const schematics = new Map<string, Map<string, ReportedOption>>();
  for (const [, names, lines] of report.matchAll(/^# Schematic (.+)\n\n((?:.+\n)*)/gm)) {
    const options = new Map<string, ReportedOption>();
    for (const [, option, description] of lines.matchAll(/^([\w-]+): (.+)/gm)) {
      const [values, ...notes] = description.split(', ');
      options.set(option, { values: values.split(' | '), notes });
    }
    for (const name of names.split(' or ')) schematics.set(name, options);
  }
  return schematics;
}
