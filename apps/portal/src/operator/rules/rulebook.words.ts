import { words } from '../../language/words';

export const w = words({
  change: ['Change the rulebook', 'नियमावली बदलें'],
  rulebookHint: [
    'It says what a holder must do to keep her seat, and where vacant seats go. Everyone can read it.',
    'इससे तय होता है कि सीट रखने के लिए क्या करना है, और खाली सीटें किसे मिलें। इसे सब पढ़ सकते हैं।',
  ],
  own: ['Written here, or from a file', 'यहाँ लिखी हुई, या फ़ाइल से'],
  unendorsed: [
    'No authority has endorsed this rulebook. Check it against your own rules for the year.',
    'इस नियमावली को किसी प्राधिकरण ने मान्यता नहीं दी है। इसे इस साल के अपने नियमों से मिला लें।',
  ],
  editCopy: ['Edit a copy', 'इसकी प्रति में बदलाव करें'],
  editCopyInstead: ['Edit a copy, in place of your own text', 'अपने पाठ की जगह इसकी प्रति में बदलाव करें'],
  file: ['From a file', 'फ़ाइल से'],
  fileHint: ['It replaces the text below.', 'यह नीचे के पाठ की जगह ले लेगी।'],
  unreadable: [
    'This file is empty, too large or not text. Choose a YAML or JSON file saved as UTF-8.',
    'यह फ़ाइल खाली है, बहुत बड़ी है या पाठ नहीं है। UTF-8 में सहेजी YAML या JSON फ़ाइल चुनें।',
  ],
  text: ['Text', 'पाठ'],
  textHint: [
    'YAML or JSON. Its round numbers count binding rounds only, not mock ones.',
    'YAML या JSON। इसमें राउंड की संख्या में सिर्फ़ बाध्यकारी राउंड गिने जाते हैं, मॉक नहीं।',
  ],
  read: ['Read it back', 'सरल शब्दों में पढ़ें'],
  readFirst: ['It can be saved once it reads back with no fault.', 'बिना त्रुटि पढ़े जाने के बाद ही यह सहेजी जा सकेगी।'],
  readBack: ['What this rulebook says', 'यह नियमावली क्या कहती है'],
  warnings: ['Read this before you save', 'सहेजने से पहले यह पढ़ लें'],
  faults: ['Correct these, and read it back again', 'इन्हें सुधारें, और फिर से पढ़ें'],
  line: [(n: number) => `Line ${n}`, (n: number) => `पंक्ति ${n}`],

  underWay: ['A binding round has closed', 'एक बाध्यकारी राउंड बंद हो चुका है'],
  underWayLimits: [
    'The new rules must keep “counting” and “inherited” as they are, and leave a seat for every holder.',
    'नए नियमों में “counting” और “inherited” वही रहने चाहिए, और हर सीटधारक के लिए सीट बचनी चाहिए।',
  ],
  transferReturns: [
    'With no ladders, the setting “Vacant OBC seats” applies again, as it was before a rulebook overrode it. It can no longer be changed.',
    '“ladders” न होने पर “खाली OBC सीटें” सेटिंग फिर वैसे ही लागू होगी जैसी वह नियमावली से पहले थी। अब उसे बदला नहीं जा सकता।',
  ],
  awaitsPublication: [
    'The rulebook cannot change until the round that has closed is published or reopened.',
    'बंद हो चुका राउंड प्रकाशित होने या फिर खुलने तक नियमावली नहीं बदली जा सकती।',
  ],
});
