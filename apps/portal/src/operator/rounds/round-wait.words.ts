import { words } from '../../language/words';

export const w = words({
  LOG: ['Waiting for its events to be copied to the log', 'राउंड का ब्योरा लॉग में कॉपी होने का इंतज़ार है'],
  QUEUE: ['Waiting for the job queue to take its job', 'कतार में काम दर्ज होने का इंतज़ार है'],
  WORKER: ['Waiting for an allocation worker to take it', 'आवंटन वर्कर के काम शुरू करने का इंतज़ार है'],
  ALLOCATION: ['Allocating and verifying', 'आवंटन और सत्यापन जारी है'],
  STORE: ['Waiting for the database to record the result', 'डेटाबेस में परिणाम दर्ज होने का इंतज़ार है'],
  APPLICATIONS: ['Waiting for the applications service to answer', 'आवेदन सेवा के जवाब का इंतज़ार है'],
  since: [
    (time: string) => `The round has waited since ${time}. This page updates by itself.`,
    (time: string) => `राउंड ${time} से इंतज़ार में है। यह पृष्ठ अपने आप अपडेट होगा।`,
  ],
  advice: [
    'Tell your server’s administrator. The round carries on by itself once the fault is mended.',
    'सर्वर के प्रशासक को बताएँ। खराबी दूर होते ही राउंड अपने आप आगे बढ़ेगा।',
  ],
});
