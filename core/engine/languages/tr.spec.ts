import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'tr-TR': {
    dates: {
      '2027-04-09':
        "9 Nisan 2027'de | 9 Nisan 2027 Cuma günü | 9 Nisan 2027 tarihinde | " +
        'dokuz Nisan 2027 | 09.04.2027 saat 15:04 | 2027 yılı 9 Nisan | ' +
        "dokuz nisan iki bin yirmi yedi | 9 Nisan 2027 saat 15.00'te",
      '2026-04-09': "9 Nisan'da | 9 Nisanda | Nisan'ın 9'u | Nisan ayının 9'unda | Nisan'ın dokuzu",
      '2026-01-15': 'on beş Ocak | 15 Ocak’ta | 15 January',
      refused:
        "9 Nisan'dan önce | 9 Nisan'dan sonra | 9 Nisan'a kadar | 9 Nisan'dan | ayın 9'u | " +
        "9 Nisan akşamı | Mart'ın ikinci Pazartesi | Mart'ın 2. Pazartesi",
    },
    ranges: {
      '2027-04-09/2027-04-14':
        "9-14 Nisan 2027 | 9 Nisan'dan 14 Nisan 2027'ye kadar | 9 ile 14 Nisan 2027 arasında | " +
        '9 Nisan - 14 Nisan 2027 tarihleri arasında | 9 Nisan ve 14 Nisan 2027 arası | ' +
        '9 ila 14 Nisan 2027',
      '2026-04-09/2026-04-14': "Nisan'ın 9'undan 14'üne kadar | 9 Nisandan 14 Nisana kadar",
      '2027-04-09/': "9 Nisan 2027'den itibaren | 09.04.2027 tarihinden beri",
      '/2027-04-14': "14 Nisan 2027'ye kadar",
      refused: "9 ve 14 Nisan | 9 Nisan'dan sonra | 14 Nisan'dan önce",
    },
    times: {
      '14:15': "saat 14:15 | saat 14.15'te | öğleden sonra ikiyi çeyrek geçiyor | on dört on beş",
      '03:30': 'üç buçuk | saat 3 buçukta | gece üç buçukta',
      '03:50': "dörde on var | 4'e 10 kala",
      '19:00': "akşam yedi | akşam saat 7'de | akşam yedide",
      '12:00': 'öğlen | öğlen 12',
      '00:00': 'gece yarısı',
      refused: "3'ten önce | 3'ten sonra | 3'e kadar | 3 saat | 3'e",
      '10:20': "onu yirmi geçe | 10'u 20 geçe",
      '12:30': 'saat yarım',
    },
  },
});
