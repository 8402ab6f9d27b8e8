import { attributeOf, attributesOf } from '../markup/query';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';
import { convertActions } from './convert-actions';
import { convertValue } from './convert-events';
import { convertFields, moveComparison } from './convert-fields';
import { checkMarkup, type Entanglements } from './obstacles';
import { placePopup } from './place-popup';
import { convertAttribute } from './popup-attributes';
import { convertReferences } from './references';

/** Fills a conversion with its changes, or throws the `Obstacle` that keeps the picker as it is. */
export function convertPicker(conversion: Conversion, entanglements: Entanglements): void {
  checkMarkup(conversion, entanglements);
  convertReferences(conversion);
  const { kind, popup } = conversion.picker;
  if (kind === 'calendar') return convertCalendar(conversion);

  const reference =
    attributesOf(popup, 'reference')[0]?.name ?? conversion.newReference('rangePopup');
  const moved = convertFields(conversion, reference);
  const actions = convertActions(conversion, reference);
  placePopup(conversion, {
    converted: new Map(
      popup?.attributes.map((it) => [it, convertAttribute(it, conversion, popup)]),
    ),
    moved,
    added: [
      ...(popup ? [] : [`#${reference}`, 'calendarDisabled']),
      // Material takes a range with only one of its ends for valid.
      ...(kind === 'range' ? ['mode="range"', 'openRange'] : []),
      ...actions.attributes,
    ],
    content: actions.content,
  });
}

function convertCalendar(conversion: Conversion): void {
  const { picker, tags, types, setting } = conversion;
  const calendar = picker.first;
  const selected = attributeOf(calendar, 'selected');
  const names =
    selected &&
    types.namesOf(
      selected.kind === 'twoWay' && types.isSignal(selected.value)
        ? `${selected.value}()`
        : selected.value,
    );
  const mayBeRange =
    !!selected &&
    (!names || names.includes('any')) &&
    setting.sources.usesOf(/^DateRange$/, conversion.classes).length;
  if (mayBeRange || names?.includes('DateRange')) {
    throw new Obstacle("It shows a DateRange that the app's own code builds.", 'ranges');
  }

  tags.rename(calendar, conversion.selector);
  convertValue(conversion, calendar, 'selected');
  const comparison = moveComparison(conversion, calendar);
  for (const attribute of calendar.attributes) {
    if (
      /^(selected(Change)?|comparison(Start|End))$/.test(attribute.name) &&
      attribute.kind !== 'reference'
    ) {
      continue;
    }
    tags.set(attribute, ...convertAttribute(attribute, conversion, calendar));
  }
  tags.add(calendar, 'inline', ...comparison);
}
