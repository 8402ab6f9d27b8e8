import { frozenReport } from '../releases';
import { directiveBreaks } from './directive-breaks';
import { type Edit, edited } from './edit.fixture';

const RELEASED = frozenReport('0.1.0');

const breaksAfter = (...edits: Edit[]) => directiveBreaks(RELEASED, edited([RELEASED], edits)[0]);

const BREAKS: Record<string, readonly [...Edit, expected: string]> = {
  'a removed selector': [
    ', button[smkNext]',
    '',
    'SmkPageButton selector: button[smkNext] is gone',
  ],
  'a narrowed selector': ['[smkLabel]', 'label$&', 'SmkLabel selector: [smkLabel] is gone'],
  'a removed exportAs': [
    '// exportAs: smkCompare\n',
    '',
    'SmkCompare exportAs: smkCompare is gone',
  ],
  'a removed input': ['minDate, ', '', 'SmkDatepicker inputs: minDate is gone'],
  'a removed output': ['picked, ', '', 'SmkDatepicker outputs: picked is gone'],
  'a removed attribute': ['data-today, ', '', 'SmkCell attributes: data-today is gone'],
  'a removed slot': ['inline, popup', 'popup', 'SmkPopup data-slot: inline is gone'],
  'an input that became required': [
    'minDate,',
    'minDate (required),',
    'SmkDatepicker inputs: minDate is now required',
  ],
  'a new required input': [
    '// selector: [smkLabel]\n',
    '$&// inputs: for (required)\n',
    'SmkLabel inputs: for is now required',
  ],
};

describe('directiveBreaks', () => {
  for (const [change, [from, to, expected]] of Object.entries(BREAKS)) {
    it(`names ${change}`, () => expect(breaksAfter([from, to])).toEqual([expected]));
  }

  it('names each directive that inherited a removed input', () => {
    expect(breaksAfter(['inputId, ', ''])).toEqual([
      'SmkDatepicker inputs: inputId is gone',
      'SmkTimepicker inputs: inputId is gone',
    ]);
  });

  it('allows an input to move to a renamed base class', () => {
    const moved = breaksAfter(
      ['minDate, ', ''],
      ['inputId, ', '$&minDate, '],
      [/ControlInputs/g, 'HostInputs'],
    );
    expect(moved).toEqual([]);
  });

  it('allows a new input, an input that became optional, and a wider selector', () => {
    const widened = breaksAfter(
      ['minDate, ', '$&added, '],
      ['smkGrid (required)', 'smkGrid'],
      ['button[smkAction]', '[smkAction]'],
    );
    expect(widened).toEqual([]);
  });

  it('throws for a base class whose name is ambiguous', () => {
    expect(() => breaksAfter([/TimePart/g, 'PickerPart'])).toThrowError(/named PickerPart/);
  });
});
