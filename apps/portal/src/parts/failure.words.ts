import { words } from '../language/words';

export const w = words({
  OFFLINE: ['The server could not be reached. Check your connection.', 'सर्वर से संपर्क नहीं हो सका। अपना इंटरनेट जाँचें।'],
  SILENT: ['The server is not answering. Try again in a moment.', 'सर्वर जवाब नहीं दे रहा है। थोड़ी देर में फिर कोशिश करें।'],
  UNCONFIRMED: [
    'No answer came, so this may or may not have been done. Look before you do it again.',
    'सर्वर का जवाब नहीं आया, इसलिए पता नहीं कि यह हुआ या नहीं। दोबारा करने से पहले देख लें।',
  ],
  UNAVAILABLE: ['The server is busy. Try again in a moment.', 'सर्वर व्यस्त है। थोड़ी देर में फिर कोशिश करें।'],
  UNAUTHENTICATED: ['Your sign-in has expired.', 'आपके साइन-इन की अवधि समाप्त हो गई है।'],
  FORBIDDEN: ['You are not allowed to do this.', 'आपको इसकी अनुमति नहीं है।'],
  NOT_FOUND: ['This was not found.', 'यह नहीं मिला।'],
  WINDOW_CLOSED: ['No round is open, so nothing was changed.', 'कोई राउंड खुला नहीं है, इसलिए कुछ नहीं बदला।'],
  LOCKED: ['This is locked, so nothing was changed.', 'यह लॉक है, इसलिए कुछ नहीं बदला।'],
  VERSION_CONFLICT: [
    'The application changed elsewhere, so this was not saved. Check it, and try again.',
    'आवेदन कहीं और से बदला गया है, इसलिए यह सहेजा नहीं गया। उसे जाँचें, फिर कोशिश करें।',
  ],
  BAD_USER_INPUT: ['Something needs correcting. Nothing was changed.', 'कुछ सुधारना होगा। अभी कुछ नहीं बदला है।'],
  INVALID_STATE: ['This cannot be done now. Nothing was changed.', 'यह अभी नहीं हो सकता। कुछ नहीं बदला है।'],
  unexpected: ['This page could not be shown.', 'यह पृष्ठ दिखाया नहीं जा सका।'],
});
