import { words } from '../../language/words';

export const w = words({
  row: [(file: string, n: string) => `${file}, row ${n}: `, (file: string, n: string) => `${file}, पंक्ति ${n}: `],
  allOpen: [
    'This file has no categories, so every seat would be open to all. To reserve some:',
    'इस फ़ाइल में श्रेणियाँ नहीं हैं, इसलिए हर सीट सबके लिए खुली होगी। आरक्षण के लिए:',
  ],
  noRanks: [
    (list: string) =>
      `No column has ranks${list && ` for the list “${list}”`}. If one does, say so beside it. If merit goes by marks, choose their column under “Order of merit”. If a lottery alone decides:`,
    (list: string) =>
      `किसी कॉलम में${list && ` “${list}” सूची की`} रैंक नहीं है। किसी में हो तो उसके सामने बताएँ। मेरिट अंकों से बनती हो तो “मेरिट का क्रम” में उनका कॉलम चुनें। सिर्फ़ लॉटरी से तय होना हो तो:`,
  ],
  lacks: [
    (what: string) => `Which column is “${what}”? Choose that beside the column, above.`,
    (what: string) => `“${what}” किस कॉलम में है? ऊपर उस कॉलम के सामने यही चुनें।`,
  ],
  guessed: [
    (column: string, meaning: string) => `The column “${column}” was taken as “${meaning}”. Is that right?`,
    (column: string, meaning: string) => `कॉलम “${column}” को “${meaning}” माना गया है। क्या यह सही है?`,
  ],
  unknownCategory: [
    (name: string) => `The seats have no category “${name}”. Which is it?`,
    (name: string) => `सीटों में “${name}” नाम की कोई श्रेणी नहीं है। यह कौन-सी है?`,
  ],
  unknownProgramme: [
    (name: string) => `The seats have no course “${name}”. Add its seats first, or say which it is:`,
    (name: string) => `सीटों में “${name}” नाम का कोई पाठ्यक्रम नहीं है। पहले उसकी सीटें जोड़ें, या बताएँ कि वह कौन-सा है:`,
  ],
  dateOrder: [
    (column: string) => `The dates under “${column}” could have the day or the month first.`,
    (column: string) => `“${column}” की तारीख़ों में पहले दिन भी हो सकता है और महीना भी।`,
  ],
  unranked: [
    (column: string, count: string, first: string) =>
      `Applicants with nothing under “${column}” get no rank, and so no seat: ${count}, starting with ${first}.`,
    (column: string, count: string, first: string) =>
      `जिनका “${column}” खाली है उन्हें रैंक नहीं मिलेगी, इसलिए सीट भी नहीं: ${count} आवेदक, जिनमें पहला ${first} है।`,
  ],
  tied: [
    (count: string) => `${count} applicants share a rank with another. A lottery for ties decides among them.`,
    (count: string) => `${count} आवेदकों की रैंक किसी और के बराबर है। उनके बीच फ़ैसला बराबरी की लॉटरी से होता है।`,
  ],
  needsLottery: [
    'Some applicants have the same rank. Add a tie-breaker or correct the ranks, or else set a lottery for ties.',
    'कुछ आवेदकों की रैंक बराबर है। बराबरी तोड़ने का आधार जोड़ें या रैंक सुधारें, वरना बराबरी की लॉटरी तय करें।',
  ],
  overlap: [
    'Some applicants fit two reserves, such as a woman with a disability. Under “Set the rules”, change the settings so that she counts toward one of them.',
    'कुछ आवेदक दो आरक्षणों में आते हैं, जैसे दिव्यांग महिला। नियमों की सेटिंग बदलें, ताकि ऐसा आवेदक किसी एक में गिना जाए।',
  ],
  pwdWithin: [
    'PwD seats were counted within each category, so others can take one that no PwD applicant does. JoSAA keeps them apart.',
    'PwD सीटें हर श्रेणी के भीतर गिनी गई हैं, इसलिए जो सीट कोई PwD आवेदक न ले वह दूसरों को मिल सकती है। JoSAA इन्हें अलग रखता है।',
  ],
  notJosaa: [
    'This is not JoSAA’s matrix. Choose another answer under “What this file has”.',
    'यह JoSAA का मैट्रिक्स नहीं है। “इस फ़ाइल में क्या है” में दूसरा उत्तर चुनें।',
  ],
  marksAndRanks: [
    'Make the ranks from marks, or give a file of ranks, but not both at once.',
    'या तो अंकों से रैंक बनाएँ या रैंक की फ़ाइल दें, दोनों एक साथ नहीं।',
  ],
  badShare: [
    (text: string) => `“${text}” needs a name and a percentage, such as ST and 7.5.`,
    (text: string) => `“${text}” में नाम और प्रतिशत दोनों चाहिए, जैसे ST और 7.5।`,
  ],

  choose: ['Choose…', 'चुनें…'],
  fillIn: ['Fill in', 'पूरा करें'],
  carry: ['Split them by percentages', 'इन्हें प्रतिशत से बाँटें'],
  separate: ['Keep PwD seats apart', 'PwD सीटें अलग रखें'],
  reserve: ['Keep them within', 'इन्हें भीतर ही रखें'],
  dmy: ['The day comes first', 'पहले दिन है'],
  mdy: ['The month comes first', 'पहले महीना है'],
  date: ['dates', 'तारीख़ें'],
  number: ['numbers', 'संख्याएँ'],
  asc: ['lowest or earliest first', 'सबसे कम या सबसे पुरानी पहले'],
  desc: ['highest first', 'सबसे अधिक पहले'],
});
