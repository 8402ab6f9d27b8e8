import { describeWrittenText } from './written.fixture.js';

describeWrittenText('everyday text', {
  'sv-SE': {
    dates: {
      '2018-07-04':
        'onsdag den 4:e juli 2018 | fjärde juli 2018 | 4/7 2018 | den 4 juli år 2018 | ' +
        '4 juli -18',
      '2026-07-04': '4/7 | den 4/7',
      refused: 'i början av juli | senast 4 juli',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'från den 3 till den 17 november 2019 | 3 nov – 17 nov 2019 | ' +
        'mellan 3:e och 17:e november 2019 | 3 till 17 november 2019',
    },
    times: {
      '17:20':
        'tjugo över fem på eftermiddagen | kl 17.20 | 17.20 | tio i halv sex på kvällen | ' +
        '5.20 em',
      refused: 'om 5 minuter | före fem',
    },
  },
  'pl-PL': {
    dates: {
      '2018-07-04':
        'środa, 4 lipca 2018 roku | czwartego lipca 2018 | 4 lip 2018 | 4.VII.2018 r. | ' +
        'w środę 4 lipca 2018 o 9:30',
      refused: 'początek lipca | około 4 lipca',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'od 3 listopada do 17 listopada 2019 roku | 3-17 listopada 2019 r. | ' +
        'pomiędzy 3 i 17 listopada 2019 | od 03.11 do 17.11.2019 | ' +
        'od trzeciego do siedemnastego listopada 2019',
    },
    times: {
      '17:20':
        'siedemnasta dwadzieścia | o godz. 17:20 | dwadzieścia po piątej po południu | ' +
        '5:20 po południu',
      refused: 'za 5 minut | przed piątą',
    },
  },
  'ru-RU': {
    dates: {
      '2018-07-04':
        'среда, 4 июля 2018 года | четвёртого июля 2018 г | 4-ое июля 2018 | ' +
        '04 июл. 2018 в 9:30 | 4 июля 2018 года в 9 утра',
      refused: 'начало июля | к 4 июля',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'с 3 ноября по 17 ноября 2019 г. | от 3 до 17 ноября 2019 | 3—17 ноября 2019 года | ' +
        'в период с 03.11.2019 по 17.11.2019 | с третьего по семнадцатое ноября 2019',
    },
    times: {
      '17:20':
        'двадцать минут шестого вечера | в 17 часов 20 минут | семнадцать двадцать | ' +
        '5:20 вечера',
      refused: 'в 17-20 | через 5 минут | к пяти',
    },
  },
  'tr-TR': {
    dates: {
      '2018-07-04':
        "4 Temmuz 2018 Çarşamba | dört Temmuz 2018'de | 4 Tem 2018 | Temmuz 4, 2018 | " +
        '2018 yılının 4 Temmuz günü',
      refused: 'Temmuz başı | 4 Temmuz haftası',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        "3 Kasım 2019'dan 17 Kasım 2019'a kadar | 3-17 Kasım 2019 arası | " +
        '3 Kasım ile 17 Kasım 2019 arasında | 03.11.2019 - 17.11.2019 tarihlerinde',
    },
    times: {
      '17:20':
        "akşam beşi yirmi geçiyor | saat 17.20'de | on yedi yirmi | öğleden sonra 5:20 | " +
        'akşamüstü 5.20',
      refused: '5 dakika sonra | beşten beri',
    },
  },
});
