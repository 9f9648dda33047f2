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
    (column: string, claim: string) => `The column “${column}” will decide who counts as ${claim}. Is that right?`,
    (column: string, claim: string) => `कॉलम “${column}” से तय होगा कि कौन ${claim} में गिना जाए। क्या यह सही है?`,
  ],
  unclear: [
    (column: string, claim: string) =>
      `Some answers under “${column}” do not say who counts as ${claim}. Say so for each:`,
    (column: string, claim: string) =>
      `“${column}” के कुछ उत्तरों से पता नहीं चलता कि कौन ${claim} में गिना जाए। हर एक के लिए बताएँ:`,
  ],
  unread: [
    (column: string, values: string) =>
      `The column “${column}” is not used. It holds ${values}. If that decides seats, say how:`,
    (column: string, values: string) =>
      `कॉलम “${column}” काम में नहीं लिया गया। उसमें ${values} है। उससे सीटें तय होती हों तो बताएँ कैसे:`,
  ],
  twice: [
    (applicant: string, line: string) =>
      `The applicant ${applicant} has choices of the same number in row ${line} and in a later row. If she answered twice, delete the row that does not count.`,
    (applicant: string, line: string) =>
      `आवेदक ${applicant} के एक ही क्रमांक के विकल्प पंक्ति ${line} में भी हैं और आगे की पंक्ति में भी। फ़ॉर्म दो बार भरा हो तो जो पंक्ति मान्य नहीं उसे हटा दें।`,
  ],
  stranger: [
    (applicant: string) =>
      `${applicant} is not among the applicants. Correct that id, or add her to the applicants first.`,
    (applicant: string) => `${applicant} आवेदकों में नहीं है। यह संख्या सुधारें, या पहले उसे आवेदकों में जोड़ें।`,
  ],
  vertical: ['The categories add up to more than 100%.', 'श्रेणियों का योग 100% से अधिक है।'],
  horizontal: ['The reserves within a category add up to more than 100%.', 'श्रेणी के भीतर आरक्षणों का योग 100% से अधिक है।'],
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
  yes: ['Yes', 'हाँ'],
  ignoreIt: ['No, do not use it', 'नहीं, इसे काम में न लें'],
  byLottery: ['Give everyone the same rank', 'सबको एक ही रैंक दें'],
  noChoice: ['It means no choice', 'इसका मतलब कोई विकल्प नहीं'],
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
