import type { Attribute, Element } from '../markup/parse-markup';
import { attributeOf, flagOf, literalOf } from '../markup/query';
import { printAttribute, renamed } from '../markup/tag-edits';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';

/** Gives what stands for one of Material's inputs on our popup. */
type Converter = (attribute: Attribute, conversion: Conversion, element: Element) => string[];

const VIEWS: Readonly<Record<string, string | undefined>> = { year: 'month', 'multi-year': 'year' };

const drop: Converter = () => [];

const INPUTS: Readonly<Record<string, Converter | undefined>> = {
  color: drop,
  disableRipple: drop,
  startDateAccessibleName: drop,
  endDateAccessibleName: drop,
  minDate: (it, conversion) => [conversion.dateAttribute(it, 'minDate')],
  maxDate: (it, conversion) => [conversion.dateAttribute(it, 'maxDate')],
  dateFilter: (it, conversion) => [conversion.piped(it, 'disabledDates', 'SmkAllowOnly')],
  dateClass: (it, conversion) => [conversion.piped(it, 'dateClass', 'SmkDayClass')],
  opened: (it) => [renamed(it, 'open')],
  options: ({ value }) => [printAttribute('[options]', `$any(${value.trim()})`)],
  xPosition: placement,
  yPosition: (it, conversion, element) =>
    attributeOf(element, 'xPosition') ? [] : placement(it, conversion, element),

  startAt(it, conversion, element) {
    conversion.differs(element, 'startAt counts only while there is no value.');
    return [conversion.dateAttribute(it, 'startAt')];
  },

  startView(it, conversion) {
    const view = literalOf(it);
    if (view !== undefined) return VIEWS[view] ? [`startView="${VIEWS[view]}"`] : [];
    if (it.kind === 'text') throw new Obstacle(`${it.source} is interpolated.`);
    return [conversion.piped(it, 'startView', 'SmkStartView')];
  },

  touchUi(it) {
    if (flagOf(it) !== undefined) return flagOf(it) ? ['sheet'] : [];
    return [printAttribute('[sheet]', `!!(${it.value.trim()})`)];
  },

  restoreFocus(it, conversion, element) {
    if (!flagOf(it)) conversion.differs(element, 'Closing the popup gives the focus back.');
    return [];
  },

  panelClass(it, conversion, element) {
    if (it.kind === 'text' || conversion.types.gives(it.value, 'string')) {
      return [renamed(it, 'popupClass')];
    }
    conversion.differs(element, `${it.source} was dropped, as popupClass takes only text.`);
    return [];
  },

  disabled(it, { picker }) {
    const isInputs = picker.fields.every(
      (field) => attributeOf(field, 'disabled')?.source === it.source,
    );
    return flagOf(it) === false || isInputs ? [] : [renamed(it, 'calendarDisabled')];
  },

  // A bare number is seconds in Material, and minutes here.
  interval(it, { types }) {
    const literal = literalOf(it);
    if (literal !== undefined) {
      return [/^[\d.]+$/.test(literal) ? `interval="${literal}s"` : it.source];
    }
    if (it.kind === 'text' || types.namesOf(it.value)?.every((name) => name === 'string')) {
      return [it.source];
    }
    if (String(types.namesOf(it.value)) === 'number') {
      return [printAttribute('[interval]', `${it.value.trim()} + 's'`)];
    }
    throw new Obstacle(`The unit of ${it.source} is not known.`);
  },
};

function placement(_: Attribute, conversion: Conversion, element: Element): string[] {
  const given = ['xPosition', 'yPosition'].map((name) => attributeOf(element, name));
  const [x, y] = given.map((it) => it && literalOf(it));
  if (given.some((it) => it && literalOf(it) === undefined)) {
    conversion.differs(element, 'Its bound position was dropped. Set popupPlacement.');
    return [];
  }
  return [`popupPlacement="${y === 'above' ? 'top' : 'bottom'}-${x === 'end' ? 'end' : 'start'}"`];
}

/** Plain attributes that mean on our popup what they meant on Material's. Others would reach our inputs. */
const HARMLESS = /^(class|style|id|title|role|i18n)$|[A-Z.-]/;
const OUTPUTS_WITH_NO_EQUAL = /^(viewChanged|selected|_\w+)$/;

/** What an attribute of Material's popup or calendar becomes. */
export function convertAttribute(
  attribute: Attribute,
  conversion: Conversion,
  element: Element,
): string[] {
  const { kind, name, source } = attribute;
  if (kind === 'reference') return [`#${name}`];
  if (kind === 'structural') return [source];
  if (kind === 'output') {
    // A popup's element had no content, so the events of the DOM never reached it.
    const isNewlyHeard =
      conversion.picker.kind !== 'calendar' &&
      /^[a-z.]+$/.test(name) &&
      !/^(opened|closed)$/.test(name);
    if (isNewlyHeard || OUTPUTS_WITH_NO_EQUAL.test(name)) {
      throw new Obstacle(`We have no equal of (${name}).`);
    }
    return [source];
  }
  const convert = Object.hasOwn(INPUTS, name) && INPUTS[name];
  if (convert) return convert(attribute, conversion, element);
  return HARMLESS.test(name) ? [source] : [];
}
