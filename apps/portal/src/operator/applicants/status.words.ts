import { words } from '../../language/words';

export const w = words({
  status: ['Status', 'स्थिति'],
  AWAITING: ['No result yet', 'अभी परिणाम नहीं'],
  UNSEATED: ['No seat', 'सीट नहीं मिली'],
  SEATED: ['Holds a seat', 'सीट है'],
  SEAT_LOST: ['Lost a seat, still in', 'सीट गई, पर शामिल'],
  LEFT: ['Has left', 'काउंसलिंग से बाहर'],

  OPEN: ['A coming round may give a seat.', 'आने वाले राउंड में सीट मिल सकती है।'],
  mayImprove: ['A later round may give a higher choice.', 'आगे के राउंड में ऊपर का विकल्प मिल सकता है।'],
  PROGRAMME_SETTLED: [
    'The programme is settled. Only the seat’s category or quota can still change.',
    'पाठ्यक्रम तय है। अब सिर्फ़ सीट की श्रेणी या कोटा बदल सकता है।',
  ],
  SITS_OUT: ['The next round is not for this applicant.', 'अगला राउंड इस आवेदक के लिए नहीं है।'],
  SETTLED: ['No scheduled round can change this.', 'कोई तय राउंड इसे नहीं बदल सकता।'],

  WITHDRAWN: ['Withdrew', 'नाम वापस लिया'],
  DECLINED: ['Declined the seat', 'सीट अस्वीकार की'],
  NO_RESPONSE: ['Did not respond in time', 'समय पर जवाब नहीं दिया'],
  STEP_MISSED: ['Not confirmed in time', 'समय पर पुष्टि नहीं हुई'],
  CLAIM_REJECTED: ['The seat rested on a claim that failed', 'सीट जिस दावे पर मिली थी, वह खारिज हुआ'],
  CANCELLED: ['The seat was cancelled', 'सीट रद्द की गई'],
  ANNULLED: ['The round that gave the seat was annulled', 'जिस राउंड में सीट मिली थी, वह निरस्त हुआ'],

  due: ['Still due', 'अभी बाकी'],
  dueBy: [(time: string) => `Due by ${time}`, (time: string) => `${time} तक ज़रूरी`],
  response: ['A response', 'जवाब'],
  list: ['A list of choices', 'विकल्प सूची'],
  elseFORFEIT: ['or the applicant loses the seat, and leaves', 'वरना सीट ज़ब्त, और काउंसलिंग से बाहर'],
  elseDECLINE: ['or the seat goes, with every choice below it', 'वरना सीट और उससे नीचे के विकल्प जाएँगे'],
  elseNO_SEAT: ['or the round gives no seat', 'वरना राउंड में सीट नहीं मिलेगी'],
  elseNO_BETTER_SEAT: ['or the round gives no better seat', 'वरना राउंड में बेहतर सीट नहीं मिलेगी'],
  elseFLOAT: ['or it counts as Float', 'वरना फ़्लोट माना जाएगा'],
  elseFREEZE: ['or it counts as Freeze', 'वरना फ़्रीज़ माना जाएगा'],
  standsStill: [
    'A round has closed. Seats, claims and steps cannot change until it is published or reopened.',
    'एक राउंड बंद हो चुका है। उसके प्रकाशित होने या फिर खुलने तक सीटें, दावे और चरण नहीं बदल सकते।',
  ],
});
