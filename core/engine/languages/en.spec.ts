import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'en-US': {
    dates: {
      '2027-04-09':
        'on April 9, 2027 | the 9th of April 2027 | Friday the 9th of April, 2027 | ' +
        "April the 9th, 2027 | April ninth, 2027 | the ninth of April 2027 | Apr 9 '27 | " +
        '9 April ’27 | 4/9/2027 3 PM | April 9, 2027 at 3:30pm | 3pm on April 9, 2027 | ' +
        'April 9, 2027 at noon | April 9th of 2027 | the 9th day of April, 2027 | ' +
        'April 9, 2027 (Friday) | April ninth, twenty twenty-seven | ' +
        'April 9, two thousand and twenty-seven | Fri, 09 Apr 2027 10:00:00 +0200 | ' +
        'April 9, 2027 AD | April 9, 2027 at half past three | 4/9/2027 15:04:05 UTC | ' +
        '9 th April 2027',
      '2026-05-21': 'May twenty-first | the twenty first of May | May twenty one | 21st May',
      '1995-03-30': "March thirtieth nineteen ninety-five | 30 March '95",
      refused:
        'before April 9, 2027 | after 4/9/2027 | until April 9 | from April 9 | by April 9 | ' +
        'next April 9 | April 9 last year | April 9 evening | the 9th | ' +
        'the 2nd Monday of March | second Monday in March | April 9-14 | 9-14 April | ' +
        '9 to April | April 9 & 10 | March 3, 4 and 5 | < 4/9/2027 | 4/9/2027+1 | No. 5 | ' +
        "2 of 3 | May '27 | March twenty twenty-six | 3/4th | 4 March 44 AD | 4/9/2027 25:99 | " +
        'in 2012 | April 9th 14th | 2 wk March | April 9 202 | 4 March twenty one | ' +
        '4 March 1900s | March of 26 | Mon-Wed March 4 | March 4 2020 in the evening',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'Apr 9 – 14, 2027 | April 9-14, 2027 | 9-14 April 2027 | from April 9 to 14, 2027 | ' +
        'from the 9th to the 14th of April 2027 | between April 9 and 14, 2027 | ' +
        'between 9 and 14 April 2027 | between 9-14 April 2027 | ' +
        'April 9th through 14th, 2027 | April 9 until April 14 in 2027 | 4/9-4/14/2027 | ' +
        '4/9/2027 till 4/14/2027 | Fri Apr 9 - Wed 14, 2027 | April 9, 2027 - 14 | ' +
        'from April ninth to fourteenth, 2027 | 2027-04-09..2027-04-14 | ' +
        'April 9 to 14, 2027 inclusive | Apr 9 – 14, 27 | ' +
        'starting April 9, 2027 ending April 14 | 4/9/2027 9:00 AM – 4/14/2027 5:00 PM | ' +
        '2027-04-09–14 | 2027-04-09/2027-04-14',
      '2027-04-09/2027-05-02':
        'from Apr 9 to May 2, 2027 | Apr 9, 2027 - May 2 | between 4/9/27 and 5/2/27',
      '2026-12-29/2027-01-04':
        'Dec 29 - Jan 4, 2027 | Dec 29, 2026 – Jan 4 | Dec 29 to Jan 4 | ' +
        'Tue Dec 29 - Mon Jan 4, 2027 | 12/29-1/4/2027',
      '2026-03-04/2026-03-09': 'in March from 4 to 9 | March between the 4th and the 9th',
      '2026-03-04/2026-03-04':
        'Mar 4, 2026, 2:00 – 3:00 PM | Mar 4, 10 – 11 AM | March 4 from 2 to 3 pm | ' +
        '2 – 3 PM March 4',
      '2028-02-28/2028-02-29': 'Feb 28–29, 2028 | 28 to 29 February 2028',
      '2027-04-09/':
        'from April 9, 2027 | since 4/9/2027 | April 9, 2027 onwards | 4/9/2027 – | ' +
        'on or after April 9, 2027 | as of 2027-04-09',
      '/2027-04-14':
        'until April 14, 2027 | through 4/14/2027 | – 4/14/2027 | ' +
        'up to and including April 14, 2027',
      refused:
        'April 9 and 14 | after April 9 | before April 14, 2027 | ' +
        'from April 9 to before April 14 | 28 – 3 March | 9 to 14 | April 9 or 14 | ' +
        'from 2010 to 2012 | April 9 – 31 | April 9 – 14 next year | March 4, 10am – 12 | ' +
        'Mar 4, 10 pm – 2 am | April 9 inclusive | between April 9 | April to May | 4/9/2027 | ' +
        'March 4 - 9, 2026 - 2027',
    },
    times: {
      '12:00':
        "noon | 12 noon | midday | at noon | twelve o'clock | 12 o'clock noon | 12 lunchtime",
      '00:00': 'midnight | 12 midnight | twelve at night',
      '06:00':
        "6 o'clock | six o’clock | at six | 6 oclock in the morning | 0600 hours | six am | " +
        'around 6',
      '15:30':
        'half past three in the afternoon | three thirty pm | 3.30 p.m. | ' +
        'in the afternoon at 3:30 | 15:30 hrs | half past 3pm | fifteen thirty',
      '07:45':
        'quarter to eight | a quarter to 8 in the morning | 15 minutes to 8 | ' +
        'seven forty-five | quarter of eight',
      '20:10': 'ten past eight in the evening | 10 minutes after 8 pm | 8:10 at night',
      '07:05': 'seven oh five | five past seven',
      '23:50': 'ten to midnight | ten to twelve at night',
      '12:30': 'half past noon | 12:30 noon | half past twelve',
      '07:35': 'twenty-five to eight | twenty five to 8',
      '02:00': '2 at night | two in the morning',
      refused:
        'before 3pm | after noon | 9 to 5 | 10 to 12 | nine to five | 2 hours | 10 min | ' +
        'evening | 3pm tomorrow | ten to 12 pm | 3 and 5 | 7 am in the evening | 9 am 10 | ' +
        'quarter past | 70 past 3 | 3-5 | first | 130 min | 5 at night',
    },
  },
  'en-GB': {
    dates: {
      '2027-04-09': '9th April 2027 | Friday 9 April 2027 at 15:04',
    },
    ranges: {
      '2027-04-09/2027-04-14': '9-14 April 2027 | 9–14/4/2027 | 9th - 14th Apr 2027',
      refused: '2010-2012 | 4 March - 2012',
    },
    times: {
      '07:30': 'half seven',
    },
  },
});
