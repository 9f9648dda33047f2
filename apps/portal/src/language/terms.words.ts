import { words } from './words';

export const w = words({
  and: [' and ', ' और '],
  or: [' or ', ' या '],
  not: [(name: string) => `not ${name}`, (name: string) => `${name} नहीं`],
  from: [(places: string) => `from ${places}`, (places: string) => `${places} से`],
  outside: [(places: string) => `from outside ${places}`, (places: string) => `${places} के बाहर से`],
  whoFrom: [(who: string, from: string) => `${who} ${from}`, (who: string, from: string) => `${from} ${who}`],
  anyGender: ['any gender', 'कोई भी जेंडर'],
  noCondition: ['no further condition', 'कोई और शर्त नहीं'],
  meritList: [(name: string) => `${name || 'Main'} merit list`, (name: string) => `${name || 'मुख्य'} मेरिट सूची`],

  women: ['women', 'महिलाएँ'],
  men: ['men', 'पुरुष'],
  woman: ['Woman', 'महिला'],
  man: ['Man', 'पुरुष'],
  home: ['home state', 'गृह राज्य'],
  disability: ['persons with disability', 'दिव्यांगजन'],
  blind: ['blind', 'दृष्टिबाधित'],
  deaf: ['deaf', 'श्रवणबाधित'],
  locomotor: ['locomotor disability', 'चलने-फिरने में अक्षमता'],
  exServicemen: ['ex-servicemen', 'भूतपूर्व सैनिक'],
  sports: ['sportspersons', 'खिलाड़ी'],
  rural: ['rural', 'ग्रामीण'],
  minority: ['minority', 'अल्पसंख्यक'],
});
