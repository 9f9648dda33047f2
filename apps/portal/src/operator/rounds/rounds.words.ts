import { words } from '../../language/words';

export const w = words({
  rounds: ['Rounds', 'राउंड'],
  noRounds: ['No round is scheduled yet', 'अभी कोई राउंड तय नहीं हुआ है'],
  firstRound: [
    'Applicants can fill in their choices only while a round is open.',
    'आवेदक अपने विकल्प तभी भर सकते हैं, जब कोई राउंड खुला हो।',
  ],
  noSeats: ['There are no seats yet', 'अभी कोई सीट दर्ज नहीं है'],
  noRoll: ['Nobody is on the roll yet', 'आवेदक सूची में अभी कोई नहीं है'],
  needsBoth: ['A round needs both the seats and the roll of applicants.', 'राउंड के लिए सीटें और आवेदक सूची, दोनों चाहिए।'],
  setUp: ['Go on with the set-up', 'तैयारी जारी रखें'],
  whoLags: ['Who has yet to act', 'किनका काम बाकी है'],
  submissions: ['Submissions', 'प्रविष्टियाँ'],
  enrolled: ['On the roll', 'सूची में'],
  listed: ['Have sent choices', 'विकल्प भेज चुके'],
  listedLately: ['Sent choices this round', 'इस राउंड में विकल्प भेजे'],
  respondedLately: ['Responded this round', 'इस राउंड में जवाब दिया'],
  withdrewLately: ['Withdrew this round', 'इस राउंड में नाम वापस लिया'],

  schedule: ['Schedule a round', 'राउंड तय करें'],
  scheduleSpot: ['Schedule a spot round', 'स्पॉट राउंड तय करें'],
  scheduleNow: ['Schedule', 'तय करें'],
  kind: ['Kind', 'प्रकार'],
  MOCK: [
    'A rehearsal: applicants see what they would get, and nobody is given a seat.',
    'यह अभ्यास है: आवेदक देख सकते हैं कि उन्हें क्या मिलता, पर किसी को सीट नहीं दी जाती।',
  ],
  REGULAR: [
    'It gives seats, and another round is to follow. If none is, choose Final.',
    'इसमें सीटें मिलती हैं, और इसके बाद एक और राउंड होगा। न होना हो तो “अंतिम” चुनें।',
  ],
  FINAL: [
    'It gives seats, and only spot rounds can follow it.',
    'इसमें सीटें मिलती हैं, और इसके बाद सिर्फ़ स्पॉट राउंड हो सकते हैं।',
  ],
  SPOT: ['It fills the seats that are vacant after the final round.', 'यह अंतिम राउंड के बाद खाली रह गई सीटें भरता है।'],
  opens: ['Opens', 'खुलने का समय'],
  opensHint: ['Leave it empty to open as soon as it can.', 'जल्द से जल्द खोलने के लिए खाली छोड़ दें।'],
  closes: ['Closes', 'बंद होने का समय'],
  publishing: ['Publish the result', 'परिणाम का प्रकाशन'],
  MANUAL: ['After I have reviewed it', 'मेरी समीक्षा के बाद'],
  UNLESS_DOUBTFUL: ['By itself, unless it looks wrong', 'अपने आप, अगर कोई संदेह न हो'],
  AUTOMATIC: ['By itself, even if it looks wrong', 'अपने आप, संदेह हो तब भी'],
  publishingHint: [
    'A result looks wrong if it seats nobody, or has reserved seats that nobody can claim.',
    'संदेह तब होता है, जब किसी को सीट न मिले, या किसी आरक्षण का कोई दावेदार न हो।',
  ],
  reschedule: ['Change the schedule', 'समय बदलें'],
  save: ['Save', 'सहेजें'],
  cancel: ['Remove this round', 'यह राउंड हटाएँ'],
  cancelWhat: [
    'It leaves the public schedule. You can schedule it again.',
    'यह सार्वजनिक समय-सारणी से हट जाएगा। आप इसे फिर तय कर सकते हैं।',
  ],
  close: ['Close now', 'अभी बंद करें'],
  closeTitle: [(round: string) => `Close ${round} now?`, (round: string) => `${round} अभी बंद करना है?`],
  closeWhat: [
    (time: string) =>
      `Applicants were told that they have until ${time}. From now they can no longer save or respond, and allocation starts.`,
    (time: string) => `आवेदकों को ${time} तक का समय बताया गया था। अब वे न कुछ सहेज सकेंगे, न जवाब दे सकेंगे, और आवंटन शुरू हो जाएगा।`,
  ],
  closeAUTOMATIC: [
    'This round publishes its result at once, with no review.',
    'इस राउंड का परिणाम बिना समीक्षा के तुरंत प्रकाशित होगा।',
  ],
  closeUNLESS_DOUBTFUL: [
    'This round publishes its result at once, unless it looks wrong.',
    'कोई संदेह न हुआ तो इस राउंड का परिणाम तुरंत प्रकाशित होगा।',
  ],
  failed: ['The round could not be allocated', 'राउंड का आवंटन नहीं हो सका'],
  retry: ['Allocate again', 'आवंटन फिर चलाएँ'],
  retryWhat: ['It runs again on the same cut-off.', 'यह उसी कट-ऑफ़ पर फिर चलेगा।'],
  review: ['Review and publish', 'समीक्षा और प्रकाशन'],
  result: ['Result and downloads', 'परिणाम और डाउनलोड'],
  reopen: ['Reopen', 'फिर खोलें'],
  reopenWhat: [
    'The unpublished result is thrown away, and applicants can act again.',
    'अप्रकाशित परिणाम हटा दिया जाएगा, और आवेदक फिर से बदलाव कर सकेंगे।',
  ],
});
